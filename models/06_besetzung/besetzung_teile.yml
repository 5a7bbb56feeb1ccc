models:
  - name: besetzung_teile
    description: >-
      VB S.1, T.6.a: technique. The sums of gruppenzeiten, slice by slice: days and insured per Kasse and group, and
      days per BLG and group (kasse_id null). One row per slice of persons, Lauf, Kasse or BLG, and group.
