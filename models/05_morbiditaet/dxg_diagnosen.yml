models:
  - name: dxg_diagnosen
    description: >-
      FL 1.3.2.3: what the valid diagnoses of a DxG show. One row per prior year, person and DxG.
