models:
  - name: laeufe_zugang
    description: >-
      FL 1.1: the Läufe whose input need not hold the other Kassen's insured, and so may lack its joiners' history. One
      row per such Lauf.
