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
