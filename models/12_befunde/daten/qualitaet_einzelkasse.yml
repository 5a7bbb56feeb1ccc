models:
  - name: qualitaet_einzelkasse
    description: >-
      § 7 Abs. 6 RSAV, FL 1.1: what the input of a Kasse that works alone tends to lack. One row per Lauf, table and
      reason.
