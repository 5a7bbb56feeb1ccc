models:
  - name: geltende_annahmen
    description: >-
      FL 1.1: the assumptions of the estimates, the user's or else the built-in ones. One row per assumption.
