models:
  - name: prognose
    description: >-
      VB A.2, B.1, § 12 RSAV: the forecast behind the monthly procedure, and the Grundpauschale that follows from it.
      One row.
