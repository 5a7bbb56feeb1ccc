models:
  - name: satzposten_vorlaeufig
    description: >-
      VB F.2.c, F.3-F.5, H.2.c, H.3-H.5, L.5: the items of a Grundlagenbescheid's rates, before the Angleichung of
      Verwaltung and of Satzungs- und Ermessensleistungen. One row per Bescheid, Kasse with insured, rate (`position`)
      and item; `angleichung` names the factor that applies to it.

unit_tests:
  - name: the_rate_for_verwaltung_rests_on_the_kasses_own_grundpauschale
    description: >-
      VB F.2.c, F.3-F.5: 2,500 + 500 EUR over 10 insured are a risikoadjustierte Grundpauschale of 300, which the
      Verwaltung per euro applies to. A Bescheid that counts heads takes the monthly rates.
    model: satzposten_vorlaeufig
    given:
      - input: ref('morbirsa', 'bescheidpositionen')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, betrag) as (values
            ('GB1', 'A', 'grundpauschale', 2500),
            ('GB1', 'A', 'hmg', 500)
          ) from t
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'GB1' as lauf, 'A' as betriebsnummer, 10 as menge
      - input: ref('morbirsa', 'bescheidwerte')
        format: sql
        rows: |
          select 'GB1' as lauf, '_je_monat' as einheit, map {
            'verwaltung_je_monat': 6, 'verwaltung_je_tag': 0.2, 'verwaltung_je_euro': 0.02,
            'satzung_ermessen_je_monat': 1.5, 'dmp_pauschale_je_monat': 12, 'anpassung_je_mitglied': -25
          } as werte
    expect:
      format: csv
      rows: |
        position,menge,satz,teiler,angleichung
        risikoadjustierte_grundpauschale,2500,1,10,
        risikoadjustierte_grundpauschale,500,1,10,
        grundzuweisung_verwaltung,1,6,1,verwaltung
        grundzuweisung_verwaltung,300,0.02,1,verwaltung
        grundzuweisung_satzung_ermessen,1,1.5,1,satzung_ermessen
        grundzuweisung_dmp,1,12,1,
        veraenderung_je_mitglied,1,-25,1,
