models:
  - name: laeufe_folgen
    description: >-
      § 18, § 20, § 21, § 23, § 26 RSAV: the Jahresausgleich and its correction, with what follows from each. One row
      per Jahresausgleich, and per correction with payments.
