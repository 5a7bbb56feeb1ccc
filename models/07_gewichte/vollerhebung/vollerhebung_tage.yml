models:
  - name: vollerhebung_tage
    description: >-
      VB E.1.a, R.1.a: technique. The days of the Vollerhebung in each group, before the Kassenausschluss and in the
      regression. One row per slice of persons, Lauf and group.
