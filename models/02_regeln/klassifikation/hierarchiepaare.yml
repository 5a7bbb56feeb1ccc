models:
  - name: hierarchiepaare
    description: >-
      FL 1.4: the pairs of Anlage 1e, as listed. One row per pair.
