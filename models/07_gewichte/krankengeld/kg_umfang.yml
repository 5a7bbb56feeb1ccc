models:
  - name: kg_umfang
    description: >-
      ÄB IV Nr. 4: what the t-tests need beyond the normal equations. One row per Lauf.
