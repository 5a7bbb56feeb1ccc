models:
  - name: vorausschau_annahmen
    description: >-
      VB S.1, T: every assumption, price and factor of a forecast, other than those of single groups. One row per Kasse
      and name.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_vorausschau_annahmen
          arguments: {columns: [betriebsnummer, name]}
    columns:
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: name
        data_type: varchar
        description: >-
          A name of the seed `annahmen_standard`, a key figure of a Jahresausgleich, or a figure that docs/forecast.md
          explains.
        config: {meta: {unit: key}}
      - name: wert
        data_type: decimal(30, 12)
        description: Its value. A price is that before `preisveraenderung`.
        config: {meta: {unit: mixed}}
      - name: herkunft
        data_type: varchar
        description: gegeben in the table `annahmen`, abgeleitet from the input, standard, or preis.
        config: {meta: {unit: text}}
