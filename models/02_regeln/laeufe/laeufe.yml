models:
  - name: laeufe
    description: "VB II-IX, ÄB IV: the plan of this run, which says what each Lauf computes. One row per Lauf."

unit_tests:
  - name: given_weights_skip_the_regression_but_not_the_zuschlaege
    description: >-
      VB R.1, R.5, IX: with given Gewichtungsfaktoren the Jahresausgleich still groups, derives Zuschläge and computes
      the Risikopool. Its correction groups again and pays, but derives nothing. A Bekanntmachung estimates weights and
      pays nothing. § 27 Abs. 1 Nr. 3 RSAV: in a year without Pauschalen for Vorsorge, no Lauf pays any.
    model: laeufe
    given:
      - input: source('morbirsa_eingabe', 'zuschlaege')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'lieferumfang')
        format: sql
        rows: select 'sa703' as tabelle, 2021 as berichtsjahr, 'EM' as meldung
      - input: ref('morbirsa', 'noetige_laeufe')
        format: sql
        rows: |
          with t (lauf, verfahren, gewichte_gegeben) as (values
            ('MA',  'bekanntmachung',  false),
            ('JA',  'jahresausgleich', true),
            ('KJA', 'korrektur',       false)
          )
          select
            *, false as besetzung_gegeben, false as zuschlaege_gegeben, false as risikopool_gegeben, false as blg_gegeben,
            if(lauf = 'KJA', 'JA', null) as grundlage, 'sa703' as ausgaben, 2021 as berichtsjahr, 'EM' as meldung
          from t
      - input: ref('morbirsa', 'laufnummern')
        format: sql
        rows: select unnest(['MA', 'JA', 'KJA']) as lauf, unnest([1, 2, 3]) as lauf_id
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            -0.25 as blg_faktor, 1 as regionalgruppen, 0.8 as risikopool_quote, 0 as krankengeld_regression,
            0 as vorsorge_pauschalen, 0 as korrektur_neuberechnung
      - input: ref('morbirsa', 'lieferungen')
        format: sql
        rows: select 'kj1' as tabelle
    expect:
      format: csv
      rows: |
        lauf,gruppierung,regression,zuschlaege,risikopool,zahlungen,mit_vorsorge
        MA,true,true,false,false,false,false
        JA,true,false,true,true,true,false
        KJA,true,false,false,false,true,false
