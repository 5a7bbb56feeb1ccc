models:
  - name: identitaet_bescheid_zielvolumen
    description: >-
      VB F.1, H.1: with its rates, a Grundlagenbescheid's own insured draw its target volumes. One row per breach, so
      none.
    data_tests:
      - ohne_zeilen: {name: bescheid_zielvolumen}

unit_tests:
  - name: rates_that_miss_a_target_volume_break_the_identity
    description: >-
      VB F.1: 10 insured months at 300 € are 3,000 €; Verwaltung is 10 * (5 + 0.01 * 300) = 80 €, and Satzungsleistungen
      20 €. A cent more in any of the three is a breach. A Bescheid without insured meets its targets of 0.
    model: identitaet_bescheid_zielvolumen
    given:
      - input: ref('morbirsa', 'bescheidwerte')
        format: sql
        rows: |
          select
            unnest(['met', 'spending', 'verwaltung', 'satzung', 'empty']) as lauf, if(lauf = 'empty', 0, 10) as monate,
            monate as menge, false as gegeben, false as faktoren_eins,
            map {
              'grundpauschale_je_monat': 300, 'verwaltung_je_monat': 5, 'verwaltung_je_euro': 0.01,
              'satzung_ermessen_je_monat': 2
            } as werte
      - input: ref('morbirsa', 'angleichung_gruppen')
        format: sql
        rows: select 'met' as lauf, 7 as soll, 7 as ist
      - input: ref('morbirsa', 'grundlagenbescheide')
        format: sql
        rows: |
          with t (
            lauf, menge, risikoadjustierte_grundpauschale, grundzuweisung_verwaltung, grundzuweisung_satzung_ermessen
          ) as (values
            ('met', 10, 300, 8, 2), ('spending', 10, 300.001, 8, 2), ('verwaltung', 10, 300, 8.001, 2),
            ('satzung', 10, 300, 8, 2.001), ('empty', 0, 300, 8, 2)
          ) from t
    expect:
      format: csv
      rows: |
        lauf
        spending
        verwaltung
        satzung
