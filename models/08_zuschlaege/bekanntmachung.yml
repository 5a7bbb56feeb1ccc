models:
  - name: bekanntmachung
    description: >-
      VB B.1-B.3, B.5-B.8, III, § 13, § 17 RSAV: the key figures of the monthly procedure. One row per Bekanntmachung.
