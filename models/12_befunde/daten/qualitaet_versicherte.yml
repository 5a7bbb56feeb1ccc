models:
  - name: qualitaet_versicherte
    description: >-
      § 7 Abs. 6 RSAV, VB Q.1, Q.2: findings in master data and spending. One row per Lauf, table and reason.
