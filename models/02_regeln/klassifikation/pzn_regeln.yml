models:
  - name: pzn_regeln
    description: >-
      FL 1.3.2.4.1: the DDD of each PZN and the DxG whose Anlage 3 lists its ATC code or a prefix of it. One row per
      prior year, PZN and DxG, or one without DxG.
