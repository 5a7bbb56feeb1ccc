models:
  - name: kg_regressoren
    description: >-
      ÄB IV Nr. 3, 4: the groups of the Krankengeld regression. One row per Lauf and occupied group.
