models:
  - name: kg_kenngroessen
    description: >-
      ÄB IV Nr. 5, 6: the two refund factors and the Hundert-Prozent-Wert, which is over all insured. One row per Lauf.
