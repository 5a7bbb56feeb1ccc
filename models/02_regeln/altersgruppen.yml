models:
  - name: altersgruppen
    description: >-
      FL 1.5, 1.6, 1.8, 1.9, ÄB II, § 27 RSAV: the groups that follow from age and sex. One row per age up to 130 and
      sex.
