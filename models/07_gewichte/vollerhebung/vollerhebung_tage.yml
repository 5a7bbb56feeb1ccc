models:
  - name: vollerhebung_tage
    description: >-
      VB E.1.a: technique. The days of the Vollerhebung before the Kassenausschluss, summed first over persons who share
      their AGG, KEG and Kreis, so that no person is repeated for each RGG. One row per slice of persons, Bekanntmachung
      and group.
