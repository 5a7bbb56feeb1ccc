models:
  - name: diagnosen
    description: >-
      FL 1.3.2: the diagnoses summed up in one pass over the large input. One row per person and fall_id, ordered for
      slicing.
