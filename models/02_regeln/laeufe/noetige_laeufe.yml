models:
  - name: noetige_laeufe
    description: >-
      VB III, IX, K, M.3, N.4.c, O.3.b: the Läufe that were asked for, and those that they build on. One row per Lauf.

unit_tests:
  - name: a_strukturanpassung_brings_the_earlier_bescheide_and_their_bekanntmachung
    description: >-
      VB M.3: GB2 is asked for. Its balance needs GB1, and both need the Zuschläge of MA. The later GB4 and the
      Jahresausgleich are not needed.
    model: noetige_laeufe
    given:
      - input: ref('morbirsa', 'alle_laeufe')
        format: sql
        rows: |
          with t (lauf, verfahren, grundlage, folge, gewaehlt) as (values
            ('MA',  'bekanntmachung',     'GB1', 0, false),
            ('GB1', 'grundlagenbescheid', 'MA',  1, false),
            ('GB2', 'grundlagenbescheid', 'MA',  2, true),
            ('GB4', 'grundlagenbescheid', 'MA',  6, false),
            ('JA',  'jahresausgleich',    null,  7, false)
          ) from t
      - input: ref('morbirsa', 'gegebene_stufen')
        format: sql
        rows: select unnest(['MA', 'GB1', 'GB2', 'GB4', 'JA']) as lauf, false as zuschlaege_gegeben
      - input: ref('morbirsa', 'lieferungen')
        format: sql
        rows: select 'km1' as tabelle
      - input: ref('morbirsa', 'einstellungen')
        format: sql
        rows: select ['GB2'] as laeufe
    expect:
      rows: [{lauf: MA}, {lauf: GB1}, {lauf: GB2}]
