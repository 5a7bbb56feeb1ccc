models:
  - name: benoetigte_werte
    description: >-
      VB A, F.1, L.1, P.0, T.2-T.5: the single values that `parameter` or `kenngroessen` must give. One row per Lauf and
      name.
