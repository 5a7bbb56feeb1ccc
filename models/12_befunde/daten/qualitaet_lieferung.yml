models:
  - name: qualitaet_lieferung
    description: >-
      § 7 Abs. 4 RSAV: deliveries that can be computed but look incomplete or mistyped. One row per Lauf, table and
      reason.
