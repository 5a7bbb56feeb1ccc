models:
  - name: kreuzprodukte
    description: >-
      VB R.1.b.ii-iv: technique. The sums behind the normal equations, in four kinds of cell, so that no row per person
      and pair of groups is ever stored. One row per slice of persons, Lauf and cell.
