models:
  - name: bestaende_je_lauf
    description: >-
      VB X: the deliveries of master data that each Lauf reads. One row per Lauf and delivery.
