models:
  - name: icd_regeln
    description: >-
      FL 1.1, 1.2: what the BfArM and Anlage 1 say of each code in a diagnosis year. One row per prior year and code.
