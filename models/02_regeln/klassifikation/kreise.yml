models:
  - name: kreise
    description: >-
      FL 1.7, 2.6.2.1: the RGG and the BLG of each valid Kreis. One row per Kreis; kreis_id 0 stands for all others.
