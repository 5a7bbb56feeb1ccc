models:
  - name: risikopool_varianten
    description: >-
      § 14 Abs. 2 RSAV: how much more the Risikopool would pay at a variant's threshold than at the one that is paid.
      One row per Lauf, variant with another threshold, and Kasse with a case.
