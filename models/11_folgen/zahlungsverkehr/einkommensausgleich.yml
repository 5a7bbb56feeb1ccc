models:
  - name: einkommensausgleich
    description: >-
      § 22 RSAV: the Einkommensausgleich as first paid (Abs. 2), recalculated (Abs. 3) and final (Abs. 4). One row per
      Lauf, month and Kasse as it stood on the first of that month, whose Zusatzbeitragssatz applies.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_einkommensausgleich, arguments: {columns: [lauf, art, monat, kasse_im_monat]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: art
        data_type: varchar
        description: abschlag, neuberechnung or jahresausgleich.
        config: {meta: {unit: key}}
      - name: monat
        data_type: tinyint
        description: The month, 1 to 12.
        config: {meta: {unit: month}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse that is paid.
        config: {meta: {unit: key}}
      - name: kasse_im_monat
        data_type: varchar
        description: The Kasse as merged on the first of the month.
        config: {meta: {unit: key}}
      - name: mitglieder
        data_type: bigint
        description: Its members.
        config: {meta: {unit: persons}}
      - name: prozent
        data_type: decimal(18, 6)
        description: Its Zusatzbeitragssatz.
        config: {meta: {unit: per cent}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The amount fixed for the month.
        config: {meta: {unit: EUR}}
      - name: saldo
        data_type: decimal(18, 2)
        description: betrag less the amount fixed before; empty for an abschlag or without the earlier Läufe.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: the_einkommensausgleich_is_income_times_rate_times_members
    description: >-
      § 22 Abs. 2 RSAV: 24,000 € a year are 2,000 € a month, and 30 € per member at 1.5 %. So 100 members get 3,000 €.
      Abs. 3: with 110 it is 3,300 €, 300 € more. Abs. 4: with 105 it is 3,150 €, 150 € less.
    model: einkommensausgleich
    given:
      - input: ref('morbirsa', 'einkommensausgleich_mitglieder')
        format: sql
        rows: |
          with t (lauf, folge, art, mitglieder) as (values
            ('GB1', 1, 'abschlag', 100),
            ('GB3', 3, 'neuberechnung', 110),
            ('JA', 5, 'jahresausgleich', 105)
          ) select *, 2021 as jahr, 1 as monat, 'A' as kasse_im_monat from t
      - input: source('morbirsa_eingabe', 'rsav_werte')
        format: sql
        rows: select 'einnahmen_je_mitglied' as name, 24000 as wert
      - input: source('morbirsa_eingabe', 'zusatzbeitraege')
        format: sql
        rows: select 2021 as berichtsjahr, 1 as monat, 'A' as betriebsnummer, 1.5 as prozent
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select unnest(['GB1', 'GB3', 'JA']) as lauf, 'A' as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'salden')
        format: sql
        rows: select unnest(['GB3', 'JA']) as lauf, true as vollstaendig
      - input: ref('morbirsa', 'freigabe_eingabe')
        format: sql
        rows: select true as freigegeben
    expect:
      format: csv
      rows: |
        art,betrag,saldo
        abschlag,3000,
        neuberechnung,3300,300
        jahresausgleich,3150,-150

  - name: each_month_has_the_rate_of_its_kasse_and_a_balance_goes_to_the_successor
    description: >-
      § 22 Abs. 2, 3 RSAV: 25,003 € a year at 1.3 % are 27.086583333333 € a month, to 12 decimals. So 6,000,060 members
      get 162,521,125.194998 €, where the unrounded rate would give a cent more. A has joined B by GB3, which finds 7
      more members, and 7 of B at 2.6 % that had no instalment. An instalment has no balance, nor has JA, which lacks
      earlier amounts.
    model: einkommensausgleich
    given:
      - input: ref('morbirsa', 'einkommensausgleich_mitglieder')
        format: sql
        rows: |
          select *, 2021 as jahr, 4 as monat from (values
            ('GB2', 2, 'abschlag', 'A', 6000060), ('GB3', 3, 'neuberechnung', 'A', 6000067),
            ('GB3', 3, 'neuberechnung', 'B', 7), ('JA', 5, 'jahresausgleich', 'B', 7)
          ) as t (lauf, folge, art, kasse_im_monat, mitglieder)
      - {input: "source('morbirsa_eingabe', 'rsav_werte')", format: sql,
         rows: "select unnest(['einnahmen_je_mitglied', 'innovationsfonds']) as name, unnest([25003, 1]) as wert"}
      - input: source('morbirsa_eingabe', 'zusatzbeitraege')
        format: sql
        rows: |
          from (values (2021, 4, 'A', 1.3), (2021, 4, 'B', 2.6), (2021, 5, 'A', 1), (2020, 4, 'A', 1))
            as t (berichtsjahr, monat, betriebsnummer, prozent)
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select *, if(lauf = 'GB2', gemeldet, 'B') as betriebsnummer
          from unnest(['GB2', 'GB3', 'JA']) as l (lauf), unnest(['A', 'B']) as k (gemeldet)
      - {input: "ref('morbirsa', 'salden')", format: sql,
         rows: "select unnest(['GB2', 'GB3', 'JA']) as lauf, lauf != 'JA' as vollstaendig"}
      - {input: "ref('morbirsa', 'freigabe_eingabe')", format: sql, rows: select true as freigegeben}
    expect:
      rows:
        - {lauf: GB2, betriebsnummer: A, betrag: 162521125.19, saldo: null}
        - {lauf: GB3, betriebsnummer: B, betrag: 162521314.80, saldo: 189.61}
        - {lauf: GB3, betriebsnummer: B, betrag: 379.21, saldo: 379.21}
        - {lauf: JA, betriebsnummer: B, betrag: 379.21, saldo: null}
