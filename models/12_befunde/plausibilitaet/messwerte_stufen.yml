models:
  - name: messwerte_stufen
    description: >-
      VB R.4, R.5, S.1, § 19 Abs. 3 RSAV: the days, weights and Zuschläge that are given and not computed. One row per
      Lauf and check, and for days per Kasse.

unit_tests:
  - name: the_blg_take_back_what_the_rgg_bring
    description: >-
      FL 2.6.2.5: A has 100 days and B 300. The RGG bring A 0.8 EUR a day and B 0.4, on average 0.5, so A gains 30 EUR
      and B loses them. The BLG take back a quarter, 7.50 EUR, from each side: 15 EUR in 400 days. With reversed signs
      they add as much.
    model: messwerte_stufen
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          select
              unnest(['JA', 'reversed']) as lauf, 2021 as berichtsjahr, 'GJ' as zeitraum, false as besetzung_gegeben,
              true as gewichte_gegeben, false as zuschlaege_gegeben, false as ist_ja
      - input: ref('morbirsa', 'mengen')
        format: sql
        rows: |
          select *, 1 as versicherte from (values ('JA'), ('reversed')) as l (lauf), (values
              ('A', 'RGG0101', 'rgg', 100), ('A', 'BLG0001', 'blg', 100),
              ('B', 'RGG0102', 'rgg', 300), ('B', 'BLG0002', 'blg', 300)
          ) as t (betriebsnummer, risikogruppe, art, versichertentage)
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: from (values ('JA'), ('reversed')) as l (lauf), (values ('A', 100), ('B', 300)) as t (betriebsnummer, tage)
      - input: ref('morbirsa', 'zuschlaege')
        format: sql
        rows: |
          select lauf, risikogruppe, 0 as gewichtungsfaktor, satz * if(risikogruppe ^@ 'BLG', mal, 1) as zu_abschlag_je_tag
          from (values ('JA', 1), ('reversed', -1)) as l (lauf, mal),
              (values ('RGG0101', 0.8), ('RGG0102', 0.4), ('BLG0001', -0.075), ('BLG0002', 0.025)) as t (risikogruppe, satz)
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - {input: "ref('morbirsa', 'gegebene_zuschlaege')", format: sql,
         rows: "select '' as lauf, '' as risikogruppe, 0 as zu_abschlag_je_tag, 0 as zu_abschlag_je_monat where false"}
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql, rows: "select '' as lauf, false as mit_hmg_ausschluss"}
      - {input: "source('morbirsa_eingabe', 'hmg_basis')", format: sql, rows: "select '' as hmg, 0 as versichertentage"}
    expect:
      rows:
        - {lauf: JA, tabelle: blg_zuschlaege, pruefung: blg_gegen_rgg, zaehler: 15, nenner: 400}
        - {lauf: reversed, tabelle: blg_zuschlaege, pruefung: blg_gegen_rgg, zaehler: -15, nenner: 400}
