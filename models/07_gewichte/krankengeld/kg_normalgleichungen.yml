models:
  - name: kg_normalgleichungen
    description: >-
      ÄB IV Nr. 3: the normal equations of the Krankengeld regression. One row per Lauf and pair of groups that some
      person has.
