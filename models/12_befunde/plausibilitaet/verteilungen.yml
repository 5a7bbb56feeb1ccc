models:
  - name: verteilungen
    description: >-
      § 7 Abs. 1 RSAV: how the values of each person-level column fall into classes, by Kasse, age and sex. One row per
      delivery, Kasse, age band, sex and class.
