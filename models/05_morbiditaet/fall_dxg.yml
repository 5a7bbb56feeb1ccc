models:
  - name: fall_dxg
    description: >-
      FL 1.1, 1.3.2: the limits and the DxG of each valid fall_id. One row per fall_id and line of Anlage 1.
