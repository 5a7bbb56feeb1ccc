models:
  - name: warnungen
    description: >-
      § 7 Abs. 6 RSAV: the warnings of `datenqualitaet`, the weightiest first. One row per Lauf and warning.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_warnungen, arguments: {columns: [lauf, rang]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: rang
        data_type: bigint
        description: 1 for the warning that probably moves most money.
        config: {meta: {unit: key}}
      - name: tabelle
        data_type: varchar
        description: The table that the warning concerns.
        config: {meta: {unit: text}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse, where the warning concerns only one.
        config: {meta: {unit: key}}
      - name: pruefung
        data_type: varchar
        description: The check in `regeln_plausibilitaet`, if it comes from one.
        config: {meta: {unit: key}}
      - name: grund
        data_type: varchar
        description: What was found.
        config: {meta: {unit: text}}
      - name: folge
        data_type: varchar
        description: What the run did about it, and the likely cause.
        config: {meta: {unit: text}}
      - name: anzahl
        data_type: bigint
        description: How often it was found.
        config: {meta: {unit: count}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The money that it could move, where the run can estimate that; else 0.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: warnings_are_ranked_by_money
    description: >-
      § 7 Abs. 6 RSAV: at 3,000 EUR per insured, half of a Kasse of 100 is 150,000 EUR, and 1 % of all 10,000 is 300,000
      EUR. 20 of 1,000 rows are taken to move a tenth of their 2 %, 60,000 EUR. Only an amount that the finding
      brings is shown.
    model: warnungen
    given:
      - input: ref('morbirsa', 'kassengroessen')
        format: sql
        rows: select 'JA' as lauf, * from (values ('A', 100), ('B', 9900)) as t (betriebsnummer, versicherte)
      - input: ref('morbirsa', 'regeln_plausibilitaet')
        format: sql
        rows: select 'kj1_leistungsausgaben' as pruefung, 3000 as typisch
      - input: ref('morbirsa', 'funde')
        format: sql
        rows: |
          select 'JA' as lauf, 'sa600' as tabelle, '' as pruefung, '' as folge, 20::bigint as anzahl, *,
              if(grund = 'known', 101234, null) as betrag
          from (
              values ('half', 'A', 0.5::double, true), ('all', null, 0.01, true), ('rows', null, null, true),
              ('no warning', null, 1, false), ('known', null, null, true)
          ) as t (grund, betriebsnummer, anteil, warnung)
      - input: ref('morbirsa', 'lieferungen')
        format: sql
        rows: select 'sa600' as tabelle, 1000 as zeilen
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 'A' as gemeldet, 'A' as betriebsnummer
    expect:
      format: csv
      rows: |
        rang,grund,betrag
        1,all,0
        2,half,0
        3,known,100000
        4,rows,0
