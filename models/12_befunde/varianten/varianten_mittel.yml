models:
  - name: varianten_mittel
    description: >-
      VB Q.5.a: the mean spending per day in each variant's regression, net of its Risikopool and gross. One row per
      Lauf and variant.
