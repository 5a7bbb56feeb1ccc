models:
  - name: zeitraumposten
    description: >-
      VB L.2-L.6, M.3, N.4.a-b, O.3.a, T: what each Lauf fixes for each period, as one item in cents for each position.
      One row per period, Kasse and position.
