models:
  - name: ausgaben_gemeldet
    description: >-
      VB C.1, Q.1, ÄB III: the spending that a Lauf reads, at the merged Kasse. One row per Lauf and input row.
