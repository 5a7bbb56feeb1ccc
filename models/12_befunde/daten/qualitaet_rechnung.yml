models:
  - name: qualitaet_rechnung
    description: >-
      VB Q.4, R.1, R.2, § 19 RSAV: doubts about the classification and the calculation. One row per Lauf, table and
      reason.
