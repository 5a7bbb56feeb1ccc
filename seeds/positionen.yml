seeds:
  - name: positionen
    description: >
      The lines of a Bescheid with their labels, numbers and order (VB X). One row per position and wording.
    config:
      column_types:
        {folge: smallint, position: varchar, art: varchar, bescheid: varchar, nummer: varchar, bezeichnung: varchar,
         teil_von: varchar, quelle: varchar}
    columns:
      - {name: folge, description: The order in the Bescheid and in the report.}
      - {name: position, description: "The line's key; for a `betrag`, the position in `zuweisungen`."}
      - name: art
        description: >-
          `betrag` is part of the sum. The others explain it: a `summe` in euros, an `anzahl`, the Kasse's own `satz`,
          or a `kenngroesse`, which is the row of that name in `kenngroessen`.
      - name: bescheid
        description: >-
          The Bescheide that have the line: `jahr` for the Jahresausgleich and its correction, `tag` and `monat` for a
          Grundlagenbescheid with rates in that unit.
      - {name: nummer, description: The number in VB X; empty where it has none.}
      - {name: bezeichnung, description: The label.}
      - {name: teil_von, description: The subtotal of the Jahresausgleich that holds this `betrag`.}
      - {name: quelle, description: The section.}
