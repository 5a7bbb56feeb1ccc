models:
  - name: posten
    description: >
      VB F.2-F.5, L, M.3, T.1-T.6, X: every amount as a sum of items `menge` * `satz` * `faktor` / `teiler`.
      One row per table, Lauf, Kasse, month (0: none), position and item.
