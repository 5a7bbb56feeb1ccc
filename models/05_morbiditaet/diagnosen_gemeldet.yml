models:
  - name: diagnosen_gemeldet
    description: >-
      FL 1.3.2: the outpatient and inpatient diagnoses with their person and their fall_id. One row per prior year and
      input row.
