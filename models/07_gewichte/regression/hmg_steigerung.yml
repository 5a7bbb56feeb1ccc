models:
  - name: hmg_steigerung
    description: >-
      § 19 Abs. 2-6 RSAV: each step of the exclusion of conspicuous HMG. One row per Lauf with a regression and HMG with
      a basis.
