models:
  - name: hmg_hierarchie
    description: >-
      FL 1.4: an HMG is dropped when the same person has one that dominates it, even one that is itself dominated. One
      row per prior year, person who may have HMG (FL 1.6, 1.8), HMG found and, if any, HMG that displaces it.
