models:
  - name: sonstige_posten
    description: >-
      VB T.2-T.5, IX, § 15 Abs. 1 RSAV, § 270 Abs. 3 SGB V: all items other than those for spending. One row per Lauf,
      Kasse, position and item.

unit_tests:
  - name: the_cut_takes_its_share_of_the_corrected_verwaltung_of_the_kassen_it_applies_to
    description: >-
      VB T.2, IX, § 270 Abs. 3 SGB V: the factor of 1.25 raises both Kassen's 400 EUR of Verwaltung to 500. A loses 7.5
      % of that, 37.50, and B nothing. The DMP and Vorsorge have neither factor nor cut. B's one DMP day keeps its 12
      decimals.
    model: sonstige_posten
    given:
      - input: ref('morbirsa', 'sonstige_posten_vorlaeufig')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, teil, schluessel, menge, einheit, satz, quelle, betrag) as (values
            ('KJA', 'A', 'verwaltung', 'verwaltung_je_tag', 'verwaltung_je_tag', 800, 'days', 0.5, 'VB T.2', 400),
            ('KJA', 'B', 'verwaltung', 'verwaltung_je_tag', 'verwaltung_je_tag', 800, 'days', 0.5, 'VB T.2', 400),
            ('KJA', 'A', 'dmp', null, 'dmp', 365, 'days', 0.4, 'VB T.4', 146),
            ('KJA', 'B', 'dmp', null, 'dmp', 1, 'days', 0.397260273973, 'VB T.4', 0.397260273973)
          ) select *, [] as argumente from t
      - input: ref('morbirsa', 'sonstige_faktoren')
        format: sql
        rows: select 'KJA' as lauf, 'verwaltung_je_tag' as teil, 1.25 as faktor
      - input: ref('morbirsa', 'kuerzungsanteile')
        format: sql
        rows: select 'KJA' as lauf, 'A' as betriebsnummer, 1 as anteil
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.075 as verwaltung_kuerzung
      - input: ref('morbirsa', 'vorsorge_zuweisungen')
        format: sql
        rows: select 'KJA' as lauf, 'A' as betriebsnummer, 1 as stufe, 3 as versicherte, 6 as pauschale, 18 as betrag
    expect:
      format: csv
      rows: |
        betriebsnummer,position,satz,faktor,betrag
        A,verwaltung,0.5,1.25,500
        A,verwaltung_kuerzung,-0.075,1.25,-37.50
        A,dmp,0.4,1,146
        A,vorsorge,6,1,18
        B,verwaltung,0.5,1.25,500
        B,verwaltung_kuerzung,-0.075,1.25,0
        B,dmp,0.397260273973,1,0.397260273973
