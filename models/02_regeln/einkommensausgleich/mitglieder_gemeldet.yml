models:
  - name: mitglieder_gemeldet
    description: >-
      § 22 Abs. 2-4 RSAV: the members of each month, under the number by which they are reported. One row per Lauf, kind
      of amount, month and reporting Kasse as merged on the first of that month.
