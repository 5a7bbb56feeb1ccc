models:
  - name: regressoren
    description: >-
      VB R.1.a, R.1.b.v: the Risikomerkmale of each model, and their spending (X'Wy). One row per Lauf, variant, fit,
      occupied group and role.
