models:
  - name: erklaerung_betraege
    description: >-
      VB F, L, M.3, T, X: the amounts and rates of the result tables, under the keys by which `posten` explains them.
      One row per table, Lauf, Kasse, month and position.
    columns:
      - {name: folge, description: The order of the tables.}
      - {name: tabelle, description: The result table.}
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: betriebsnummer, description: '{{ doc("betriebsnummer") }}'}
      - {name: monat, description: "The month of an instalment, else 0."}
      - {name: position, description: "The position, or the column of `grundlagenbescheide`."}
      - {name: betrag, description: The stored amount or rate in euros.}
