models:
  - name: zeitraeume
    description: >-
      VB K, M.1, N.1, O.1, § 18 Abs. 4 RSAV: every month or longer period for which some Lauf of the year fixes an
      amount, first as an instalment and then as a correction. One row per Lauf, kind and period.
