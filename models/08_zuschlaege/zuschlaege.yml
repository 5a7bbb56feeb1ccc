models:
  - name: zuschlaege
    description: >-
      VB D.5.d, D.6.c, R.5.d.ii, R.6.c, T.6.e, IX, § 18 Abs. 1 Satz 1 Nr. 1, Abs. 5 RSAV: the final Zu- und Abschläge,
      computed or given. One row per Lauf and group.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_zuschlaege, arguments: {columns: [lauf, risikogruppe]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: regressionskoeffizient
        data_type: decimal(30, 12)
        description: >-
          The final coefficient; 0 for an empty, excluded or reference group, empty for a BLG or a given weight.
        config: {meta: {unit: EUR per day}}
      - name: gewichtungsfaktor
        data_type: decimal(30, 12)
        description: '{{ doc("gewichtungsfaktor") }}'
        config: {meta: {unit: ratio}}
      - name: zu_abschlag_je_tag
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_tag") }}'
        config: {meta: {unit: EUR per day}}
      - name: zu_abschlag_je_monat
        data_type: decimal(30, 12)
        description: '{{ doc("zu_abschlag_je_monat") }}'
        config: {meta: {unit: EUR per person and month}}

unit_tests:
  - name: a_correction_keeps_the_zuschlaege_unless_it_is_given_its_own
    description: >-
      VB IX, § 18 Abs. 5 Satz 2 RSAV: the Zuschlag of HMG1 is announced anew for the correction, that of HMG2 is not.
    model: zuschlaege
    given:
      - input: ref('morbirsa', 'laeufe_zuschlaege')
        format: sql
        rows: |
          select *, 365 as kalendertage, false as mit_monatswerten, false as nur_gewichte
          from (values ('JA', 'gewichte', null), ('KJA', 'jahresausgleich', 'JA')) as t (lauf, zuschlaege_aus, grundlage)
      - input: ref('morbirsa', 'zuschlaege_je_rechnung')
        format: sql
        rows: |
          select 'JA' as lauf, 'endgueltig' as rechnung, 1 as regressionskoeffizient, 1 as gewichtungsfaktor, *
          from (values ('HMG1', 1), ('HMG2', 2)) as t (risikogruppe, zu_abschlag)
      - input: ref('morbirsa', 'blg_wirkung')
        format: sql
        rows: select '' as lauf, '' as risikogruppe, 0 as zu_abschlag_je_tag where false
      - input: ref('morbirsa', 'gegebene_zuschlaege')
        format: sql
        rows: |
          select
            'KJA' as lauf, 'HMG1' as risikogruppe, 1 as regressionskoeffizient, 1 as gewichtungsfaktor,
            5 as zu_abschlag_je_tag, 0 as zu_abschlag_je_monat
      - input: ref('morbirsa', 'gewichte')
        format: sql
        rows: select 'JA' as lauf, '' as risikogruppe, 0 as regressionskoeffizient, 0 as gewichtungsfaktor
    expect:
      format: csv
      rows: |
        lauf,risikogruppe,zu_abschlag_je_tag
        JA,HMG1,1
        JA,HMG2,2
        KJA,HMG1,5
        KJA,HMG2,2

  - name: monthly_and_daily_zuschlaege_convert_by_12_months_and_the_calendar_days
    description: >-
      VB D.5.d.ii: Grundlagenbescheid I takes its Bekanntmachung's final 10 € a month, which are 10 * 12 / 365 a day. II
      is given 1 € a day, which is 365 / 12 a month unless that is given too. A Jahresausgleich has no monthly value,
      and a Lauf for the weights of Krankengeld no Zuschlag.
    model: zuschlaege
    given:
      - {input: "ref('morbirsa', 'laeufe_zuschlaege')", format: sql,
         rows: "select *, 365 as kalendertage, lauf like 'GB%' as mit_monatswerten, lauf = 'KG' as nur_gewichte
           from (values ('MA', null, 'GB1'), ('GB1', 'bekanntmachung', 'MA'), ('GB2', 'eingabe', 'MA'),
           ('JA', 'eingabe', null), ('KG', null, null)) as t (lauf, zuschlaege_aus, grundlage)"}
      - {input: "ref('morbirsa', 'zuschlaege_je_rechnung')", format: sql,
         rows: "select *, 'HMG1' as risikogruppe, 1 as regressionskoeffizient, 1 as gewichtungsfaktor from (values
           ('MA', 'endgueltig', 10), ('MA', 'alle_hmg', 20), ('STA3', 'endgueltig', 30))
           as t (lauf, rechnung, zu_abschlag)"}
      - {input: "ref('morbirsa', 'blg_wirkung')", format: sql,
         rows: "select '' as lauf, '' as risikogruppe, 0 as zu_abschlag_je_tag where false"}
      - {input: "ref('morbirsa', 'gegebene_zuschlaege')", format: sql,
         rows: "select *, 1 as regressionskoeffizient, 1 as gewichtungsfaktor, 1 as zu_abschlag_je_tag from (values
           ('GB2', 'HMG2', null), ('GB2', 'HMG3', 30), ('JA', 'HMG2', 30))
           as t (lauf, risikogruppe, zu_abschlag_je_monat)"}
      - {input: "ref('morbirsa', 'gewichte')", format: sql,
         rows: "select unnest(['MA', 'KG']) as lauf, 'KAGG1' as risikogruppe, 1 as regressionskoeffizient,
           1 as gewichtungsfaktor"}
    expect:
      format: csv
      rows: |
        lauf,risikogruppe,zu_abschlag_je_tag,zu_abschlag_je_monat
        GB1,HMG1,0.328767123288,10
        GB2,HMG2,1,30.416666666667
        GB2,HMG3,1,30
        JA,HMG2,1,
        KG,KAGG1,,
