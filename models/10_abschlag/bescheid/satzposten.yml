models:
  - name: satzposten
    description: >-
      VB F.2.c, F.3-F.5, H.2.c, H.3-H.5: the items of a Grundlagenbescheid's rates, with their Angleichungsfaktoren. One
      row per Bescheid, Kasse with insured, rate (`position`) and item.

unit_tests:
  - name: an_item_takes_the_angleichungsfaktor_of_its_own_bescheid_and_position
    description: "VB F.3: Verwaltung is aligned, by 0.9 in the GB1. An item that is not aligned has the factor 1."
    model: satzposten
    given:
      - {input: "ref('morbirsa', 'satzposten_vorlaeufig')", format: sql,
         rows: "select 'GB1' as lauf, unnest(['verwaltung', null]) as angleichung"}
      - {input: "ref('morbirsa', 'angleichung_sonstige')", format: sql,
         rows: "from (values ('GB1', 'verwaltung', 0.9), ('GB2', 'verwaltung', 0.8), ('GB1', 'satzung_ermessen', 0.7))
           as t (lauf, position, faktor)"}
    expect:
      rows: [{angleichung: verwaltung, faktor: 0.9}, {angleichung: null, faktor: 1}]
