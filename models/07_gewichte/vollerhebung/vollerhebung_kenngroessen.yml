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
      KG-Erstattungsfaktor is (2,000 - 500) / 2,000. The MA has one day, with 1 € and 3 - 1 € of Krankengeld. III: the
      STA3 has 700 € and 307 - 7 € in 200 days. Its factor takes the days of GB4, 200 * 10 + 100 * 7 = 2,700 €, and the
      999 € of this year's KV 45. The Lauf KG has neither a regression nor insured, and the KJA no averages.
    model: vollerhebung_kenngroessen
    given:
      - input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: |
          select unnest(['JA', 'MA', 'STA3', 'KG', 'KJA']) as lauf, 2021 as jahr, lauf[1] != 'K' as regression,
            lauf != 'KJA' as krankengeld_durchschnitt, if(lauf = 'STA3', 'GB4', null) as krankengeldtage_aus
      - input: ref('morbirsa', 'vollerhebung_summen')
        format: sql
        rows: |
          with t (lauf, kagg, laokg, tage_laokg, krankengeld, tage_krankengeld,
            krankengeld_mit_anspruch, tage_mit_anspruch) as (values
            ('JA', 'KAGG0001', 9000, 1000, 2500, 1250, 2000, 400), ('MA', 'KAGG0001', 1, 1, 3, 1, 3, 1),
            ('STA3', 'KAGG0001', 700, 100, 300, 100, 300, 30), ('STA3', 'KAGG0002', 0, 1, 7, 1, 7, 1),
            ('STA3', 'KAGG0003', 0, 99, 0, 99, 0, 0)
          ) from t
      - input: ref('morbirsa', 'erstattungsfaktoren')
        format: sql
        rows: |
          from (values ('JA', 1, 500), ('JA', 2, 77), ('MA', 1, 1), ('STA3', 1, 7), ('KG', 1, 5))
            as t (lauf, kasse_id, ekg)
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: |
          select unnest(['JA', 'MA', 'STA3', 'KG']) as lauf, kasse_id, kasse_id = 2 as ausschluss_kg
          from range(1, 3) as t (kasse_id)
      - {input: "source('morbirsa_eingabe', 'kv45')", format: sql,
         rows: "select unnest([2021, 2020]) as berichtsjahr, unnest([999, 5]) as ekg"}
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: |
          from (values ('JA', 'KAGG0001', 999), ('GB4', 'KAGG0001', 200), ('GB4', 'KAGG0002', 100),
            ('GB4', 'KAGG0003', 50)) as t (lauf, risikogruppe, versichertentage)
    expect:
      format: csv
      rows: |
        hundert_prozent_wert_laokg,hundert_prozent_wert_kg,erstattungsfaktor_kg
        9,1.6,0.75
        1,2,0.666666666667
        3.5,1.5,0.63
        ,,1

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
      - {input: "ref('morbirsa', 'erstattungsfaktoren')", format: sql,
         rows: "select 'JA' as lauf, 1 as kasse_id, 10 as ekg"}
      - {input: "ref('morbirsa', 'kassen')", format: sql,
         rows: "select 'JA' as lauf, 1 as kasse_id, false as ausschluss_kg"}
      - {input: "source('morbirsa_eingabe', 'kv45')", format: sql, rows: "select 2021 as berichtsjahr, 0 as ekg"}
      - {input: "ref('morbirsa', 'besetzung')", format: sql,
         rows: "select 'JA' as lauf, 'KAGG0001' as risikogruppe, 300 as versichertentage"}
    expect:
      format: csv
      rows: |
        hundert_prozent_wert_laokg,hundert_prozent_wert_kg,erstattungsfaktor_kg
        1.428571428571,0.266666666667,0.888888888889
