models:
  - name: bekanntmachung_grundlagen
    description: >-
      VB B.6.a, B.7.a, III: the year's totals that a Bekanntmachung starts from, by the forecast or, for the third
      Strukturanpassung, by KV 45, Satzart 111 and KM1. One row per Bekanntmachung.
