models:
  - name: versichertenkonten
    description: >-
      VB T.1, T.4, T.6, Q.4, § 14 RSAV: each person's share in a Kasse's Zuweisungen, beside the spending that it is
      meant to cover. One row per Lauf, person and Kasse with days or spending.
