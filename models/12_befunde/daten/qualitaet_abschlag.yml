models:
  - name: qualitaet_abschlag
    description: >-
      VB B.1, F.1, L.1: odd factors and lacking statistics in the monthly procedure. One row per Lauf, table and reason.

unit_tests:
  - name: a_factor_that_halves_or_doubles_is_still_plausible
    description: >-
      VB F.1, L.1: 0.5 and 2 pass, 0.49 and 2.01 do not. March lacks its KM7.
    model: qualitaet_abschlag
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'GB1' as lauf
      - input: ref('morbirsa', 'angleichung_gruppen')
        format: sql
        rows: |
          select 'GB1' as lauf, *, 1 as soll, 1 as ist
          from (values ('a', 0.49), ('b', 0.5), ('c', 2), ('d', 2.01)) as t (name, faktor)
      - input: ref('morbirsa', 'angleichung_sonstige')
        format: sql
        rows: select 'GB1' as lauf, 'e' as name, 1 as faktor, 1 as soll, 0 as ist
      - input: ref('morbirsa', 'anpassungsfaktoren')
        format: sql
        rows: select 'GB1' as lauf, 'f' as name, 1 as faktor, 0 as soll, 0 as ist
      - input: ref('morbirsa', 'gegebene_werte')
        format: sql
        rows: select 'GB1' as lauf, 'grundpauschale_je_tag' as name, 9 as wert
      - input: ref('morbirsa', 'prognose')
        format: sql
        rows: select 9 as grundpauschale_je_tag
      - input: ref('morbirsa', 'zeitraeume')
        format: sql
        rows: |
          select
            'GB1' as lauf, 'abschlag' as art, unnest([1, 2, 3]) as von, von < 3 as berechnet, true as mit_km1,
            von != 2 as ersatzweise
    expect:
      format: csv
      rows: |
        tabelle,grund
        kenngroessen,"factor outside 0.5-2: a, d"
        kenngroessen,factor with denominator 0: e
        km7,months without the statistics they need: 03
        km1,instalments that lack the month before last (§ 17 Abs. 1 Satz 3 RSAV): 01
