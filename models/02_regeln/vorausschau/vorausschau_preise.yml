models:
  - name: vorausschau_preise
    description: >-
      VB A, B, F.5, P: the key figures that a forecast is given, under the names and in the units of a Jahresausgleich.
      One row per key figure, in a forecast.
