models:
  - name: laeufe_risikopool
    description: >-
      § 14 Abs. 3, § 18 Abs. 5 RSAV: the Läufe with a Risikopool, and where each Kasse's amount comes from. One row per
      such Lauf and merged Kasse.
