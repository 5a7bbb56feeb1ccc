models:
  - name: vollerhebung_tage
    description: >-
      VB E.1.a: the days of the Vollerhebung before the Kassenausschluss. One row per slice of persons, Bekanntmachung
      and group.
