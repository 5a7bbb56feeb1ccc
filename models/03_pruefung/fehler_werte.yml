models:
  - name: fehler_werte
    description: >-
      VB A, B.1, P.0: single values and amounts that are missing or contradict each other. One row per fault.
