models:
  - name: einkommensausgleich_mitglieder
    description: >-
      § 22 Abs. 2-4 RSAV: the members for whom the Einkommensausgleich is paid. One row per Lauf, month and Kasse as it
      stood on the first of that month.
