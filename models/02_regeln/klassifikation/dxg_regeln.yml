models:
  - name: dxg_regeln
    description: >-
      FL 1.3.2.2, 1.3.2.4-1.3.3.4: the Aufgreifkriterien of each DxG, with its BT thresholds. One row per DxG.
