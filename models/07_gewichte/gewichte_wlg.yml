models:
  - name: gewichte_wlg
    description: >-
      § 269 Abs. 3 Satz 2, Abs. 4 SGB V, § 8 Abs. 6 RSAV: the Gewichtungsfaktoren of the WLG. One row per Lauf with a
      regression, calculation and WLG.

unit_tests:
  - name: a_wlg_adds_spending_and_invoices_each_per_day
    description: >-
      § 269 Abs. 3 Satz 2 SGB V, by our method: in WLG0001 only the first person's spending counts, 600 EUR in 300 days,
      as the second has no row and the third's Kasse is excluded. Its invoices are 200 EUR for all 600 days. WLG0002 has
      invoices alone, from a state that is not listed, and WLG0003 spending alone. The 100-Prozent-Wert is 7. In the MA,
      of 2022, the first person has 50 EUR and invoices of 9,999 EUR in 100 days, and that value is 10. The Lauf KG has
      no regression.
    model: gewichte_wlg
    given:
      - &laeufe
        input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: |
          from (values ('JA', 1, 2023, true), ('MA', 2, 2022, true), ('KG', 3, 2023, false))
            as t (lauf, lauf_id, berichtsjahr, regression)
      - &personen
        input: ref('morbirsa', 'auslandsversicherte')
        format: sql
        rows: |
          with t (person_id, wlg, versichertentage, ausschluss_laokg) as (values
            (1, 'WLG0001', 300, false), (2, 'WLG0001', 100, false), (3, 'WLG0001', 200, true),
            (4, 'WLG0002', 1, false), (5, 'WLG0003', 1, false)
          ) select *, 1 as lauf_id from t union all select 1, 'WLG0001', 100, false, 2
      - &ausgaben
        input: ref('morbirsa', 'vollerhebung')
        format: sql
        rows: |
          with t (person_id, versichertentage, laokg) as (values (1, 300, 600), (3, 200, 9999), (5, 1, 3))
          select *, 1 as lauf_id, true as ausland from t union all select 1, 100, 50, 2, true
      - &belege
        input: source('morbirsa_eingabe', 'auslandsrechnungen')
        format: sql
        rows: |
          with t (berichtsjahr, wohnstaat, betrag) as (values (2023, 'AT', 200), (2023, 'PL', 0.5), (2022, 'AT', 9999))
          from t union all select 2021, 'CH', 9
      - {input: "source('morbirsa_eingabe', 'wohnstaat_wlg')", format: sql,
         rows: "select unnest(['AT', null]) as wohnstaat, unnest(['WLG0001', 'WLG0002']) as wlg"}
      - &rechnungen {input: "ref('morbirsa', 'rechnungen')", format: sql,
         rows: "select unnest(['JA', 'MA', 'KG']) as lauf, 'endgueltig' as rechnung"}
      - &werte {input: "ref('morbirsa', 'vollerhebung_kenngroessen')", format: sql,
         rows: "select unnest(['JA', 'MA', 'KG']) as lauf, unnest([7, 10, null]) as hundert_prozent_wert_laokg"}
      - &gruppen
        input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          select unnest(['WLG0001', 'WLG0002', 'WLG0003', 'AGG0001']) as risikogruppe, lower(risikogruppe[:3]) as art
    expect: &gewichte
      format: csv
      rows: |
        risikogruppe,durchschnittlicher_zuschlag,gewichtungsfaktor
        WLG0001,2.333333333333,0.333333333333
        WLG0002,0.500000000000,0.071428571429
        WLG0003,3.000000000000,0.428571428571
        WLG0001,100.49,10.049
        WLG0002,0,0
        WLG0003,0,0

  - name: the_invoices_of_another_year_need_no_wlg
    description: "§ 8 Abs. 6 Satz 2 RSAV: the same weights, though CH, with invoices of 2021 only, has no WLG."
    model: gewichte_wlg
    given: [*laeufe, *personen, *ausgaben, *belege, *rechnungen, *werte, *gruppen,
            {input: "source('morbirsa_eingabe', 'wohnstaat_wlg')", format: sql,
             rows: "select unnest(['AT', 'PL']) as wohnstaat, unnest(['WLG0001', 'WLG0002']) as wlg"}]
    expect: *gewichte

  - name: without_auslandsversicherte_no_invoice_needs_a_wlg
    description: "§ 269 Abs. 4 SGB V: nobody lives abroad, so the weight is 0 in both Läufe, and PL needs no WLG."
    model: gewichte_wlg
    given: [*laeufe, *ausgaben, *belege, *rechnungen, *werte,
            {input: "ref('morbirsa', 'gruppen')", format: sql, rows: "select 'WLG0001' as risikogruppe, 'wlg' as art"},
            {input: "ref('morbirsa', 'auslandsversicherte')", format: sql,
             rows: "from (values (1, 1, '', 1, false))
               as t (lauf_id, person_id, wlg, versichertentage, ausschluss_laokg) limit 0"},
            {input: "source('morbirsa_eingabe', 'wohnstaat_wlg')", format: sql,
             rows: "select 'AT' as wohnstaat, 'WLG0001' as wlg"}]
    expect:
      rows: [{lauf: JA, gewichtungsfaktor: 0}, {lauf: MA, gewichtungsfaktor: 0}]
