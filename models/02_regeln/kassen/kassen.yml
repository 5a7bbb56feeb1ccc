models:
  - name: kassen
    description: >-
      VB S.2: the Kassen as they stand at the Lauf's Fusionsstand. One row per Lauf and Kasse.
