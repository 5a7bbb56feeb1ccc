models:
  - name: gruppenzugehoerigkeit
    description: >-
      VB R.1.a, R.4.a: who is in which group. One row per Lauf, person and group.
