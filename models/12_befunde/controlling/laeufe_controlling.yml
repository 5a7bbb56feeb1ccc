models:
  - name: laeufe_controlling
    description: >-
      VB T, X: the Jahresausgleich whose Zuweisungen are set against the spending of its insured. One row per such Lauf.
