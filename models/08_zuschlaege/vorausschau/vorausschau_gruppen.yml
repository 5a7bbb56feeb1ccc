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

unit_tests:
  - name: the_picture_is_completed_and_scaled_to_a_given_growth
    description: >-
      VB S.1: 1,000 days times 0.9 are 900. The newborns, whom no picture shows, grow with it by a quarter, from 80 to
      100. The list's own year has 1,000 days, so a growth of 10 % scales both by 1.1.
    model: vorausschau_gruppen
    given:
      - input: ref('morbirsa', 'bildtage')
        format: sql
        rows: |
          select 1 as kasse_id, null::smallint as gruppe_id, unnest([false, true]) as jetzt, unnest([800, 1000]) as
          tage, 1000 as tage_im_standjahr
      - input: ref('morbirsa', 'vervollstaendigung')
        format: sql
        rows: |
          select 1 as kasse_id, 'agg' as art, 1 as satz, 0 as tage_zugang, ergebnis as tage_basis, * from (values
          ('AGG0001', 80, 0, 0, null), ('AGG0002', 720, 800, 1000, 0.9)) as t (risikogruppe, ergebnis, bild_damals,
          bild_jetzt, faktor)
      - input: ref('morbirsa', 'gruppenarten')
        format: sql
        rows: select 'agg' as art, true as teilt_auf
      - input: ref('morbirsa', 'vorausschau_plan')
        format: sql
        rows: select true as folgejahr, 2021 as basisjahr, 2022 as standjahr, 2023 as jahr
      - input: ref('morbirsa', 'geltende_annahmen')
        format: sql
        rows: select 'versichertenwachstum' as name, 0.1 as wert
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select 'VS' as lauf, 1 as kasse_id, 'A' as betriebsnummer
    expect:
      format: csv
      rows: |
        risikogruppe,faktor_wachstum,versichertentage
        AGG0001,1.1,110
        AGG0002,1.1,990
