models:
  - name: qualitaet_morbiditaet
    description: >-
      FL 1.1, 1.3.2: diagnoses and prescriptions that do not count, by reason. One row per Lauf, table and reason.
