models:
  - name: identitaeten
    description: >-
      § 18 Abs. 2 RSAV: whether each accounting identity holds in the tables as they are now. One row per identity.
    columns:
      - {name: identitaet, description: "The name of its test; the view `identitaet_<name>` lists its breaches."}
      - {name: verstoesse, description: The number of breaches.}
