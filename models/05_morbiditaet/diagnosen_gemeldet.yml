models:
  - name: diagnosen_gemeldet
    description: >-
      FL 1.3.1, 1.3.2, 1.3.2.1 a, § 7 Abs. 1, § 21 RSAV: the outpatient and inpatient diagnoses of each prior year, and
      the way in which each was reported. kodepruefung says what follows from it. One row per prior year and input row.
