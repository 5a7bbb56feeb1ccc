models:
  - name: risikopool_faelle
    description: >-
      § 268 Abs. 1 SGB V, § 14 Abs. 2 RSAV: the pool's share of spending above the threshold. One row per Lauf, person
      and merged Kasse above it.
