models:
  - name: risikomengen
    description: >-
      VB D.5.a, D.5.b, D.6.a, D.6.b, R.5.a, R.5.b, R.6.a, R.6.b, FL 2.5.1-2.5.4: the vorläufige Risikomengen, and the
      Korrekturfaktoren that bring the average weight to 1. One row per Lauf and calculation.
