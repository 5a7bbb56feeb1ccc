models:
  - name: laeufe_risikopool
    description: >-
      § 14 Abs. 3 RSAV, VB IX: the Läufe with a Risikopool, and where their amounts come from. One row per such Lauf.
