models:
  - name: posten
    description: >-
      VB F.2-F.5, L, M.3, T.1-T.6, X: the items that each amount is the sum of, each `menge` * `satz` * `faktor` /
      `teiler`. One row per result table, Lauf, Kasse, month (0: none), position and item, unoccupied groups included.
    columns:
      - {name: posten, description: The item in English.}
      - {name: schluessel, description: "Its key in the seed `wortlaute`, which stays when the words change."}
      - {name: argumente, description: "What fills the key's wording; for the key `gruppe`, the group."}
