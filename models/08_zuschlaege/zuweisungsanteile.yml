models:
  - name: zuweisungsanteile
    description: >-
      VB E.1.b, E.2: the Regressions- and Zuweisungsanteile. One row per Bekanntmachung and kind of group.
