models:
  - name: merkmale_eigene
    description: >-
      § 7 Abs. 3 RSAV: technique. The user's Merkmale of the Ausgleichsjahr in the order of the slices, so that the
      input is read once. One row per delivered row of that year.
