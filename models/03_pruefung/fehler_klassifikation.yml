models:
  - name: fehler_klassifikation
    description: >-
      FL 1.1, 1.4, 1.7: faults in the classification. One row per fault.
