models:
  - name: kreuzprodukte
    description: >-
      VB R.1.b.ii-iv: the sums behind the normal equations. One row per slice of persons, Lauf and cell.
