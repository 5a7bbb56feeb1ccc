models:
  - name: kg_zellen
    description: >-
      ÄB II, IV Nr. 1-3: the sums behind the Krankengeld regression. One row per slice of persons, Lauf, K-AGG and
      K-EMG.
