models:
  - name: dxg_pruefung
    description: >-
      FL 1.3.1, 1.3.2.3-1.3.3.4: which criteria a DxG asks of a person, and whether they are met. One row per prior
      year, person and DxG with a valid diagnosis.
