models:
  - name: gewichte
    description: >-
      VB D.1-D.3, R.1-R.3, ÄB IV Nr. 7: all coefficients and Gewichtungsfaktoren, computed or given. One row per Lauf,
      calculation and group.
