models:
  - name: vorausschau_luecken
    description: >-
      VB T: the positions that a forecast leaves out, and the input that each would need. One row per Kasse and such
      position.
