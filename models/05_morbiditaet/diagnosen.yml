models:
  - name: diagnosen
    description: >-
      FL 1.3.2: technique. The diagnoses summed up in the one pass over the large input. One row per person and fall_id,
      ordered for slicing.
