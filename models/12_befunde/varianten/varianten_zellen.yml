models:
  - name: varianten_zellen
    description: >-
      VB R.1.b: technique. Each variant's spending, predictions and errors, summed over persons in whole numbers so that
      no sum depends on the order of the rows. One row per slice of persons, Lauf and variant, and further rows for each
      Ausprägung and each Kasse.
