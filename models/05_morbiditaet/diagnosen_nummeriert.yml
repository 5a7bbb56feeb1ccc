models:
  - name: diagnosen_nummeriert
    description: >-
      FL 1.3.2: technique. The reported diagnoses with their person and their fall_id. One row per prior year and input
      row.
