models:
  - name: diagnosefaelle
    description: >-
      FL 1.1-1.3.2.2: technique. The rows of kodepruefung with two numbers: `schluessel`, by which a reported diagnosis
      finds its row, and `fall_id`, which all rows that the law treats alike share, so that a person's diagnoses are
      stored in few rows. One row per prior year, spelling and way of reporting.
