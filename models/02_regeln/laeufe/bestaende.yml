models:
  - name: bestaende
    description: >-
      VB X: the deliveries of master data that the run reads. One row per delivery, with the Lauf whose Fusionsstand
      holds.
