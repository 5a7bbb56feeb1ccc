models:
  - name: angleichung_gruppen
    description: >-
      VB F.1.a-g, G.1, H.1.a-g, I.1, J.1: the target volume and Angleichungsfaktor of each kind of group. One row per
      Bescheid and position.

unit_tests:
  - name: an_angleichungsfaktor_brings_a_kind_of_group_to_its_share_of_the_target
    description: >-
      VB F.1.a-c, F.1.g, J.1: 10 insured at 250 EUR make a target of 2,500. The AGG are due 2,500 * 0.96 * 0.5 = 1,200
      and draw -1,000 + 2,500 of Grundpauschalen, so their factor is 0.8. Krankengeld is due 2,500 * 0.04 = 100 and
      draws 80. The last Bescheid's factor is 1, and a given one is taken as it is.
    model: angleichung_gruppen
    given:
      - input: ref('morbirsa', 'bescheidposten_vorlaeufig')
        format: sql
        rows: |
          with t (lauf, position, betrag) as (values
            ('GB1', 'grundpauschale', 2500),
            ('GB1', 'agg', -1000),
            ('GB1', 'agg', 2500),
            ('GB1', 'krankengeld', 80),
            ('GB2', 'agg', 1500),
            ('GB4', 'agg', 1500)
          ) from t
      - input: ref('morbirsa', 'bescheidwerte')
        format: sql
        rows: |
          with t (lauf, monate, faktoren_berechnet, faktoren_eins, gegeben, werte) as (values
            ('GB1', 10, true, false, false, map {
              'grundpauschale_je_monat': 250, 'aufteilungsfaktor_zua_laokg': 0.96, 'zuweisungsanteil_agg': 0.5,
              'aufteilungsfaktor_kg': 0.04
            }),
            ('GB2', 10, false, false, true, map {'angleichungsfaktor_agg': 0.97}),
            ('GB4', 10, false, true, false, null)
          ) from t
    expect:
      format: csv
      rows: |
        lauf,position,faktor
        GB1,agg,0.8
        GB1,krankengeld,1.25
        GB2,agg,0.97
        GB4,agg,1
