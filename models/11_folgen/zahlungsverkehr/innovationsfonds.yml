models:
  - name: innovationsfonds
    description: >-
      § 23 RSAV: each Kasse's share of the Innovationsfonds, and its Zuweisungen after the deduction. One row per Lauf
      with payments and merged Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_innovationsfonds, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: Its insured days.
        config: {meta: {unit: days}}
      - name: anteil_je_tag
        data_type: decimal(28, 12)
        description: The Kassen's amount over the days of all Kassen.
        config: {meta: {unit: EUR per day}}
      - name: anteil
        data_type: decimal(18, 2)
        description: Its share.
        config: {meta: {unit: EUR}}
      - name: zuweisungen_nach_abzug
        data_type: decimal(18, 2)
        description: The sum of its zuweisungen less its share.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: the_innovationsfonds_is_shared_by_insured_days
    description: >-
      § 23 RSAV: 2,000 € over 4,000 days are 0.50 € a day. A bears 1,000 × 0.50 = 500 € and B 1,500 €, which are
      deducted from their Zuweisungen of 10,000 € each. In the correction, A has 1,000 of 3,000 days, each bearing two
      thirds of a euro, to 12 decimals.
    model: innovationsfonds
    given:
      - &regel
        input: ref('morbirsa', 'regel')
        format: sql
        rows: select null::integer as innovationsfonds_ohne_kassen
      - &werte
        input: source('morbirsa_eingabe', 'rsav_werte')
        format: sql
        rows: |
          with t (name, wert) as (values
            ('innovationsfonds', 2000), ('versichertentage_gkv', 20000)
          ) from t
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, tage) as (values
            ('JA', 'A', 1000), ('JA', 'B', 3000), ('KJA', 'A', 1000), ('KJA', 'B', 2000)
          ) from t
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: select *, unnest(['A', 'B']) as betriebsnummer, 10000 as betrag from unnest(['JA', 'KJA']) as t (lauf)
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, true as mit_innovationsfonds, 'kassentage' as tage_aller_kassen_aus
    expect:
      format: csv
      rows: |
        betriebsnummer,anteil_je_tag,anteil,zuweisungen_nach_abzug
        A,0.5,500,9500
        B,0.5,1500,8500
        A,0.666666666667,666.67,9333.33
        B,0.666666666667,1333.33,8666.67

  - name: beside_given_zuschlaege_the_days_of_all_kassen_are_given_too
    description: >-
      § 23 Abs. 1 RSAV: A and B are only a part of the GKV's 20,000 days, so a day bears 2,000 € / 20,000 = 0.10 €.
    model: innovationsfonds
    given:
      - *regel
      - *werte
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, tage) as (values
            ('JA', 'A', 1000), ('JA', 'B', 3000)
          ) from t
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: select 'JA' as lauf, unnest(['A', 'B']) as betriebsnummer, 10000 as betrag
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select 'JA' as lauf, true as mit_innovationsfonds, 'rsav_werte' as tage_aller_kassen_aus
    expect:
      format: csv
      rows: |
        betriebsnummer,anteil_je_tag,anteil,zuweisungen_nach_abzug
        A,0.1,100,9900
        B,0.1,300,9700

  - name: without_its_amount_nothing_is_deducted
    description: >-
      § 23 Abs. 1 RSAV: `rsav_werte` has other values, but not the amount that the Kassen bear.
    model: innovationsfonds
    given:
      - *regel
      - input: source('morbirsa_eingabe', 'rsav_werte')
        format: sql
        rows: select 'versichertentage_gkv' as name, 1000 as wert
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 10 as betrag
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 100 as tage
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select 'JA' as lauf, 'kassentage' as tage_aller_kassen_aus, true as mit_innovationsfonds
    expect:
      rows: []

  - name: in_2026_the_kassen_bear_nothing
    description: "§ 92a Abs. 4 Satz 1 SGB V: an amount that is given is not deducted."
    model: innovationsfonds
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 1 as innovationsfonds_ohne_kassen
      - input: source('morbirsa_eingabe', 'rsav_werte')
        format: sql
        rows: select 'innovationsfonds' as name, 2000 as wert
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 10000 as betrag
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 1000 as tage
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select 'JA' as lauf, true as mit_innovationsfonds, 'kassentage' as tage_aller_kassen_aus
    expect:
      format: csv
      rows: |
        anteil,zuweisungen_nach_abzug
        0,10000
