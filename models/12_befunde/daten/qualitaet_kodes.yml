models:
  - name: qualitaet_kodes
    description: >-
      FL 1.3.2.1 a, 1.3.2.4.1: qualifiers that are unknown or contradicted, and drugs without ATC code or DDD. One row
      per Lauf, table, reason and, for qualifiers, Kasse.
