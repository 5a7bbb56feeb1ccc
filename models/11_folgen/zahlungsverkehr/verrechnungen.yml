models:
  - name: verrechnungen
    description: >-
      § 6 RSAV: claims set off against the monthly Zuweisungen, in equal parts, until they are settled. One row per claim
      and month; months above 12 lie in the next year.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_verrechnungen, arguments: {columns: [forderung, monat]}}
    columns:
      - name: lauf
        data_type: varchar
        description: The Bescheid that pays the month; the run's last one for a month that it does not pay.
        config: {meta: {unit: key}}
      - name: forderung
        data_type: varchar
        description: The claim.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse as merged on the first of the month.
        config: {meta: {unit: key}}
      - name: monat
        data_type: tinyint
        description: The month; above 12 in the next year.
        config: {meta: {unit: month}}
      - name: rueckstand
        data_type: decimal(18, 2)
        description: All that is outstanding at the start of the month, unpaid surcharges included.
        config: {meta: {unit: EUR}}
      - name: tilgung
        data_type: decimal(18, 2)
        description: The month's part of the claim, and what the month before left ungedeckt.
        config: {meta: {unit: EUR}}
      - name: zuschlag
        data_type: decimal(18, 2)
        description: The surcharge for spreading it.
        config: {meta: {unit: EUR}}
      - name: faellig
        data_type: decimal(18, 2)
        description: tilgung plus zuschlag.
        config: {meta: {unit: EUR}}
      - name: verrechnet
        data_type: decimal(18, 2)
        description: What the month's Zuweisung covers; empty if the run does not pay the month.
        config: {meta: {unit: EUR}}
      - name: ungedeckt
        data_type: decimal(18, 2)
        description: faellig less verrechnet, which is carried on to the next month.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: a_spread_claim_is_set_off_in_equal_parts_with_a_surcharge
    description: >-
      § 6 Abs. 2 RSAV: 3,000.02 € over three months are 1,000 € twice and 1,000.02 €. Each month adds 0.5 % of the
      3,000.02 €, 2,000.02 € and 1,000.02 € still outstanding. A claim that is set off at once (Abs. 1) bears no
      surcharge.
    model: verrechnungen
    given:
      - input: ref('morbirsa', 'offene_forderungen')
        format: sql
        rows: |
          with t (forderung, betriebsnummer, betrag, erster_monat, monate, zuschlagssatz) as (values
            ('VERTEILT', 'A', 3000.02, 1, 3, 0.005),
            ('SOFORT', 'A', 500.00, 2, 1, 0)
          ) from t
      - input: ref('morbirsa', 'monatszuweisungen')
        format: sql
        rows: select 'GB1' as lauf, unnest([1, 2, 3]) as monat, 'A' as betriebsnummer, 10000 as betrag
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: select make_date(2021, unnest([1, 2, 3]), 1) as fusionsstand, 'A' as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr
    expect:
      format: csv
      rows: |
        forderung,monat,rueckstand,tilgung,zuschlag,verrechnet,ungedeckt
        VERTEILT,1,3000.02,1000,15,1015,0
        VERTEILT,2,2000.02,1000,10,1010,0
        VERTEILT,3,1000.02,1000.02,5,1005.02,0
        SOFORT,2,500,500,0,500,0

  - name: what_a_month_does_not_cover_is_carried_on
    description: >-
      § 6 RSAV: of the 30,000 € + 300 € due, January covers 21,343.74 €. So 38,956.26 € are outstanding in February and
      cost 194.78 €; it covers 30,000 €. March takes the last 9,151.04 € with 45.76 €. The younger claim gets nothing
      in February and the 803.20 € that March leaves. As it is not spread, its rest bears no surcharge in April, which
      the run does not pay.
    model: verrechnungen
    given:
      - input: ref('morbirsa', 'offene_forderungen')
        format: sql
        rows: |
          with t (forderung, betriebsnummer, betrag, erster_monat, monate, zuschlagssatz) as (values
            ('ZUERST', 'A', 60000.00, 1, 2, 0.005),
            ('DANACH', 'A', 1000.00, 2, 1, 0)
          ) from t
      - input: ref('morbirsa', 'monatszuweisungen')
        format: sql
        rows: |
          select 'GB1' as lauf, 'A' as betriebsnummer, *
          from (values (1, 21343.74), (2, 30000), (3, 10000)) as t (monat, betrag)
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: select make_date(2021, unnest([1, 2, 3, 4]), 1) as fusionsstand, 'A' as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr
    expect:
      format: csv
      rows: |
        forderung,monat,rueckstand,tilgung,zuschlag,verrechnet,ungedeckt
        ZUERST,1,60000,30000,300,21343.74,8956.26
        ZUERST,2,38956.26,38956.26,194.78,30000,9151.04
        ZUERST,3,9151.04,9151.04,45.76,9196.8,0
        DANACH,2,1000,1000,0,0,1000
        DANACH,3,1000,1000,0,803.2,196.8
        DANACH,4,196.8,196.8,0,,

  - name: a_claim_follows_its_kasse_into_a_merger_and_into_the_next_year
    description: >-
      § 6 RSAV: A owes 900 € in three parts from November, and has no Zuweisung before. November covers 200 € of 300 € +
      4.50 €. A then joins B, whose December pays the next 300 €, those 104.50 € and 0.5 % of 704.50 €. The last part
      falls into the next year and is listed under the last Bescheid. A cent is set off too, but not 0.004 €.
    model: verrechnungen
    given:
      - &forderungen
        input: ref('morbirsa', 'offene_forderungen')
        format: sql
        rows: |
          from (values ('RATEN', 'A', 900.00, 11, 3, 0.005), ('CENT', 'B', 0.01, 9, 1, 0), ('NIE', 'B', 0.004, 9, 1, 0))
            as t (forderung, betriebsnummer, betrag, erster_monat, monate, zuschlagssatz)
      - input: ref('morbirsa', 'monatszuweisungen')
        format: sql
        rows: |
          from (values ('GB2', 9, 'B', 5000), ('GB3', 11, 'A', 200), ('GB3', 11, 'B', 5000), ('GB3', 12, 'B', 5200))
            as t (lauf, monat, betriebsnummer, betrag)
      - &fusionsstaende
        input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: |
          select make_date(2021, monat, 1) as fusionsstand, gemeldet, if(monat = 12, 'B', gemeldet) as betriebsnummer
          from range(1, 13) as m (monat), unnest(['A', 'B']) as k (gemeldet)
      - &regel {input: "ref('morbirsa', 'regel')", format: sql, rows: select 2021 as jahr}
    expect:
      format: csv
      rows: |
        lauf,forderung,betriebsnummer,monat,rueckstand,tilgung,zuschlag,verrechnet
        GB2,CENT,B,9,0.01,0.01,0,0.01
        GB3,RATEN,A,11,900,300,4.5,200
        GB3,RATEN,B,12,704.5,404.5,3.52,408.02
        GB3,RATEN,B,13,300,300,1.5,

  - name: without_monthly_zuweisungen_nothing_is_set_off
    description: "§ 6 Abs. 1 RSAV: the same claims have no rows in a run that pays no month."
    model: verrechnungen
    given: [*forderungen, *fusionsstaende, *regel, {input: "ref('morbirsa', 'monatszuweisungen')", format: sql,
            rows: "select '' as lauf, 0 as monat, '' as betriebsnummer, 0 as betrag where false"}]
    expect:
      rows: []
