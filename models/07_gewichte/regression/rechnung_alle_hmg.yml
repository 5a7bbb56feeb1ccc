models:
  - name: rechnung_alle_hmg
    description: >-
      § 19 Abs. 2 RSAV: the regressors of the calculation that excludes no HMG. One row per Lauf and occupied group.
