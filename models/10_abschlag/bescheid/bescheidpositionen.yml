models:
  - name: bescheidpositionen
    description: >-
      VB F.2, G.2, H.2, I.2, J.2, X Pos. 1-7: a Grundlagenbescheid's sums after the Angleichung, for a month or for its
      period. One row per Bescheid, Kasse and position.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_bescheidpositionen, arguments: {columns: [lauf, betriebsnummer, position]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: position
        data_type: varchar
        description: The kind of group, krankengeld or grundpauschale.
        config: {meta: {unit: key}}
      - name: vor_angleichung
        data_type: decimal(28, 12)
        description: Days or heads times Zuschläge (or Grundpauschale), for the period or for one month.
        config: {meta: {unit: EUR}}
      - name: angleichungsfaktor
        data_type: decimal(28, 12)
        description: Scales the kind of group to its target volume (VB F.1); empty for the Grundpauschale.
        config: {meta: {unit: ratio}}
      - name: betrag
        data_type: decimal(29, 12)
        description: >-
          The sum after the Angleichung; agg and ausagg include that of their Grundpauschalen. It gives the rates and is
          not paid.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: the_agg_are_levelled_with_their_grundpauschalen_which_are_then_taken_off
    description: >-
      VB F.2.a: (-1,000 + 2,500) * 0.8 - 2,500 = -1,300. For the AusAGG, (-0.999999999999 + 1) * 0.5 is half a unit of
      the 12th decimal. It is rounded up before the 1 is taken off.
    model: bescheidpositionen
    given:
      - input: ref('morbirsa', 'bescheidposten')
        format: sql
        rows: |
          with t (
            lauf, betriebsnummer, position, anteil_grundpauschale, menge, satz, vor_angleichung, angleichungsfaktor,
            faktor
          ) as (values
            ('GB1', 'A', 'agg', false, 10, -100, -1000, 0.8, 0.8),
            ('GB1', 'A', 'agg', true, 10, 250, 2500, 0.8, -0.2),
            ('GB1', 'A', 'ausagg', false, 1, -0.999999999999, -0.999999999999, 0.5, 0.5),
            ('GB1', 'A', 'ausagg', true, 1, 1, 1, 0.5, -0.5)
          ) from t
    expect:
      format: csv
      rows: |
        position,vor_angleichung,betrag
        agg,-1000,-1300
        ausagg,-0.999999999999,-0.999999999999

  - name: a_half_goes_away_from_zero_before_the_grundpauschalen_are_taken_off
    description: >-
      VB F.2.a, Vorbemerkungen: both positions end in half a unit of the 12th decimal, -0.0000000000005 €. The AGG are
      rounded with their Grundpauschalen of 5 €, so upwards, and the HMG on their own, so downwards. The AusAGG go
      upwards too, as their Grundpauschalen of 0.004 € count in every digit.
    model: bescheidpositionen
    given:
      - input: ref('morbirsa', 'bescheidposten')
        format: sql
        rows: |
          select
            'GB1' as lauf, 'A' as betriebsnummer, 0.5 as angleichungsfaktor, 0.5 as faktor, 1 as menge, *
          from (values
            ('agg', true, 5, 0), ('agg', false, -0.000000000001, -0.000000000001),
            ('ausagg', true, 0.004, 0), ('ausagg', false, -0.000000000001, -0.000000000001),
            ('hmg', false, -0.000000000001, -0.000000000001)
          ) as t (position, anteil_grundpauschale, vor_angleichung, satz)
    expect:
      format: csv
      rows: |
        position,betrag
        agg,0
        ausagg,0
        hmg,-0.000000000001
