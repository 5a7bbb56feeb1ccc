models:
  - name: erklaerung_bescheid
    description: >-
      VB X: the lines of each Bescheid, with their subtotals, rates and counts. One row per Lauf, Kasse and line.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: betriebsnummer, description: '{{ doc("betriebsnummer") }}'}
      - {name: zeile, description: The line's place in the Bescheid.}
      - {name: nummer, description: Its number in VB X; empty where it has none.}
      - {name: position, description: Its key.}
      - {name: bezeichnung, description: Its label.}
      - name: art
        description: >-
          As in the seed `positionen`. The lines of the kind `betrag` add up to the position `summe`.
      - {name: wert, description: The figure. A Bescheid shows euros rounded to cents.}
