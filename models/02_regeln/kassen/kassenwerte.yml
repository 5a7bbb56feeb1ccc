models:
  - name: kassenwerte
    description: >-
      VB P, S.1.e: the Jahresrechnung (KJ1), members and BAS-Korrekturen. One row per Lauf with payments and merged
      Kasse; null where a table has no row for it.
