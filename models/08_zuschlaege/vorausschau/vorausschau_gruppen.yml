models:
  - name: vorausschau_gruppen
    description: >-
      VB S.1: a forecast of the days in each group: today's picture times the factor learnt from the earlier one. One
      row per Kasse and group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_vorausschau_gruppen
          arguments: {columns: [betriebsnummer, risikogruppe]}
    columns:
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: tage_basis
        data_type: bigint
        description: The group's days in the year that the forecast learns from.
        config: {meta: {unit: days}}
      - name: tage_zugang
        data_type: decimal(18, 2)
        description: What that year's joiners probably lack.
        config: {meta: {unit: days}}
      - name: bild_damals
        data_type: decimal(18, 2)
        description: The days that the earlier picture showed.
        config: {meta: {unit: days}}
      - name: bild_jetzt
        data_type: decimal(18, 2)
        description: The days that today's picture shows.
        config: {meta: {unit: days}}
      - name: faktor
        data_type: decimal(18, 6)
        description: What a day of the picture becomes; empty for a group that neither picture shows.
        config: {meta: {unit: ratio}}
      - name: faktor_wachstum
        data_type: decimal(18, 6)
        description: The further factor that meets a given `versichertenwachstum`, or else 1.
        config: {meta: {unit: ratio}}
      - name: versichertentage
        data_type: bigint
        description: The forecast.
        config: {meta: {unit: days}}
