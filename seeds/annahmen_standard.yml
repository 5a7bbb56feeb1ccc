seeds:
  - name: annahmen_standard
    description: >
      What estimates assume where the input table `annahmen` is silent. No payment under VB T rests on it. One row per
      assumption.
    config:
      column_types:
        {name: varchar, wert: "decimal(30, 12)", mindestens: double, hoechstens: double, bedeutung: varchar,
         quelle: varchar}
    columns:
      - {name: name, description: The assumption.}
      - {name: wert, description: Its value; empty where it is learnt from the input.}
      - {name: mindestens, description: The least value that the user may give.}
      - {name: hoechstens, description: The greatest.}
      - {name: bedeutung, description: What it means.}
      - {name: quelle, description: The section whose effect is estimated with it.}
