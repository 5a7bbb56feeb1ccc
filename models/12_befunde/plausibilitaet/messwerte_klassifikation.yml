models:
  - name: messwerte_klassifikation
    description: >-
      FL 1.1-1.4, 1.3.2.4: the links of the classification that lead nowhere, in either direction. One row per Lauf and
      check.
