models:
  - name: hmg
    description: >-
      FL 1.4: the HMG that remain after the hierarchy. One row per prior year, person and HMG.
