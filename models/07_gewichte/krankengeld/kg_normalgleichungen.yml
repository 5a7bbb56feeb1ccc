models:
  - name: kg_normalgleichungen
    description: >-
      ÄB IV Nr. 3: technique. The normal equations of the Krankengeld regression, in the form of `normalgleichungen`.
      One row per Lauf and pair of groups that some person has.
