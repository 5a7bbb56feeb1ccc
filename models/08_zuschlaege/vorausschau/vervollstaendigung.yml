models:
  - name: vervollstaendigung
    description: >-
      VB S.1, FL 1.4: how the earlier picture of each group turned into the days of the year that a forecast learns
      from. One row per Kasse and group.
