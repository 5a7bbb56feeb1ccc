models:
  - name: qualitaet_rechnung
    description: >-
      VB Q.4, R.1, R.2: doubts about the calculation. One row per Lauf, table and reason.
