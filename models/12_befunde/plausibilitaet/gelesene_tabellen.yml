models:
  - name: gelesene_tabellen
    description: >-
      VB X: the tables that a Lauf needs, and the monthly statistics that a Grundlagenbescheid reads if they are there.
      One row per Lauf and table.
