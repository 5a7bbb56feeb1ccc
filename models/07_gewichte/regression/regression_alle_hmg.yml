models:
  - name: regression_alle_hmg
    description: >-
      § 19 Abs. 2 RSAV, VB R.1.b: the WLS regression with all HMG. One row per Lauf, calculation, round and group.
