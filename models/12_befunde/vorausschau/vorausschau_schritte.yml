models:
  - name: vorausschau_schritte
    description: >-
      VB T: the way from the year that a forecast learns from, at the given prices, to the forecast. One row per Kasse
      and step.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_vorausschau_schritte
          arguments: {columns: [betriebsnummer, schritt]}
    columns:
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: folge
        data_type: bigint
        description: The order of the steps.
        config: {meta: {unit: key}}
      - name: schritt
        data_type: varchar
        description: >-
          basis is the earlier year at the given prices; zugaenge its joiners' history; bestand the growth in days;
          demografie, region and morbiditaet the changed mix of groups, where morbiditaet includes the HMG that come
          with age; preise the assumed change of prices; hmg_ausschluss what the excluded HMG cost; sonstiges the rest,
          above all dearer Risikopool cases and Krankengeld.
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The steps add up to the scenario mitte.
        config: {meta: {unit: EUR}}
