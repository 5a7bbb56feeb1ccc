models:
  - name: vollerhebung_kenngroessen
    description: >-
      VB C.5, D.3.d, Q.5, R.3.d, FL 2.2.3, 2.4.3: the Hundert-Prozent-Werte of the Vollerhebung and the
      KG-Erstattungsfaktor. One row per Lauf with KAGG averages.

unit_tests:
  - name: the_hundert_prozent_werte_are_spending_per_insured_day
    description: >-
      VB Q.5, R.3.d: 9,000 € over 1,000 days are 9 €. Krankengeld of 2,500 € less 500 € of refunds, over all 1,250 days,
      is 1.60 €; the refunds of the excluded Kasse 2 do not count. Those with entitlement had 2,000 €, so the
      KG-Erstattungsfaktor is (2,000 - 500) / 2,000.
    model: vollerhebung_kenngroessen
    given:
      - input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: |
          select 'JA' as lauf, 2021 as jahr, true as regression, true as krankengeld_durchschnitt,
            null::varchar as krankengeldtage_aus
      - input: ref('morbirsa', 'vollerhebung_summen')
        format: sql
        rows: |
          with t (lauf, kagg, laokg, tage_laokg, krankengeld, tage_krankengeld,
            krankengeld_mit_anspruch, tage_mit_anspruch) as (values
            ('JA', 'KAGG0001', 9000, 1000, 2500, 1250, 2000, 400)
          ) from t
      - input: ref('morbirsa', 'erstattungsfaktoren')
        format: sql
        rows: |
          with t (lauf, kasse_id, ekg) as (values
            ('JA', 1, 500),
            ('JA', 2, 77)
          ) from t
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: |
          with t (lauf, kasse_id, ausschluss_kg) as (values
            ('JA', 1, false),
            ('JA', 2, true)
          ) from t
      - input: source('morbirsa_eingabe', 'kv45')
        format: sql
        rows: select 2021 as berichtsjahr, 999 as ekg
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: select 'JA' as lauf, 'KAGG0001' as risikogruppe, 999 as versichertentage
    expect:
      format: csv
      rows: |
        hundert_prozent_wert_laokg,hundert_prozent_wert_kg,erstattungsfaktor_kg
        9,1.6,0.75

  - name: the_hundert_prozent_werte_have_12_decimals
    description: >-
      VB Q.5, R.3.d, Vorbemerkungen: 1,000 € of spending in 700 days, and 90 € of Krankengeld less 10 € of refunds in
      300 days.
    model: vollerhebung_kenngroessen
    given:
      - input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: |
          select
            'JA' as lauf, 2021 as jahr, true as krankengeld_durchschnitt, true as regression,
            null::text as krankengeldtage_aus
      - input: ref('morbirsa', 'vollerhebung_summen')
        format: sql
        rows: |
          select
            'JA' as lauf, 'KAGG0001' as kagg, 1000 as laokg, 700 as tage_laokg, 90 as krankengeld,
            300 as tage_krankengeld, 90 as krankengeld_mit_anspruch, 300 as tage_mit_anspruch
      - input: ref('morbirsa', 'erstattungsfaktoren')
        format: sql
        rows: select 'JA' as lauf, 1 as kasse_id, 10 as ekg
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select 'JA' as lauf, 1 as kasse_id, false as ausschluss_kg
      - input: source('morbirsa_eingabe', 'kv45')
        format: sql
        rows: select 2021 as berichtsjahr, 0 as ekg
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: select 'JA' as lauf, 'KAGG0001' as risikogruppe, 300 as versichertentage
    expect:
      format: csv
      rows: |
        hundert_prozent_wert_laokg,hundert_prozent_wert_kg,erstattungsfaktor_kg
        1.428571428571,0.266666666667,0.888888888889
