models:
  - name: fehler_varianten
    description: >-
      § 8 Abs. 4 RSAV: variants that cannot be computed or settled, as far as that shows before the grouping. One row
      per fault.
