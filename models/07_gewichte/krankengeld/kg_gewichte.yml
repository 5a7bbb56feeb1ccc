models:
  - name: kg_gewichte
    description: >-
      ÄB IV Nr. 7: the Gewichtungsfaktoren from the Krankengeld regression. One row per Lauf and K-AGG or K-EMG.
