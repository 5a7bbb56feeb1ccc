models:
  - name: einstellungen
    description: >-
      VB X: the Ausgleichsjahr and the Läufe asked for, and where the input lies. One row.
    columns:
      - {name: jahr, description: The var `year`.}
      - {name: laeufe, description: "The var `lauf`, in upper case; ALL stands for every Lauf of the year."}
      - {name: variante, description: The variant that is settled; `geltend` is the model in force.}
      - {name: input, description: The input folder; empty if there is none.}
      - {name: rules, description: The folder of the user's rules; empty if they are with the input.}
      - {name: input_schema, description: The schema of the user's input tables; empty if there is none.}
      - {name: input_refs, description: The relation of each model of the user's that supplies an input table.}
      - {name: synthetisch, description: Whether the demo data stand in because a checkout was given no input.}
      - {name: eingabeschema, description: "The schema of the sources, to which `lieferungen` writes."}
      - {name: leer, description: "Whether dbt ran with --empty, so that no table has its rows."}
