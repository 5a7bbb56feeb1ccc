models:
  - name: kg_regression
    description: >-
      ÄB IV Nr. 3, 4: the Krankengeld regression. One row per Lauf, round and group.
