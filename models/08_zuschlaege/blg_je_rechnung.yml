models:
  - name: blg_je_rechnung
    description: >-
      VB T.6.b-e, FL 2.6.2: what the RGG change in each Land, and the Zu- oder Abschlag that takes back a share of it.
      One row per Lauf, calculation that has a counterpart without RGG, and BLG.

unit_tests:
  - name: a_land_gives_back_a_quarter_of_what_the_rgg_bring_it
    description: >-
      VB T.6.b-e: BLG0001 has 1,000 days in the AGG, 400 of them in the RGG. It gets 1,000 * 2 + 400 * 3 = 3,200 € with
      RGG and 1,000 * 2.4 = 2,400 € without; Krankengeld does not count. Its Abschlag is 800 / 1,000 * -0.25. BLG0002
      has no days. In a correction that is computed anew, 7 days have 7 * 1.234 + 3 * 0.111 = 8.971 € against 9.107 €,
      and 3 days 3.702 € against 3.903 €. These are shown in cents, but enter the Zuschlag unrounded.
    model: blg_je_rechnung
    given:
      - input: ref('morbirsa', 'rechnungen')
        format: sql
        rows: |
          select lauf, unnest(['endgueltig', 'ohne_rgg']) as rechnung, rechnung = 'endgueltig' as mit_rgg,
            'endgueltig' as ausagg_aus from (values ('JA'), ('KJA')) as t (lauf)
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select -0.25 as blg_faktor
      - input: ref('morbirsa', 'laeufe_zuschlaege')
        format: sql
        rows: from (values ('JA', 1, true), ('KJA', 2, true), ('MA', 3, false)) as t (lauf, lauf_id, berechnet_blg)
      - input: ref('morbirsa', 'modellgruppen')
        format: sql
        rows: |
          with t (gruppe_id, risikogruppe, art) as (values
            (1, 'BLG0001', 'blg'),
            (2, 'BLG0002', 'blg'),
            (3, 'AGG0001', 'agg'),
            (4, 'RGG0102', 'rgg'),
            (5, 'KAGG0001', 'kagg')
          ) from t
      - input: ref('morbirsa', 'besetzung_teile')
        format: sql
        rows: |
          with t (lauf_id, blg_id, gruppe_id, versichertentage) as (values
            (1, 1, 1, 1000),
            (1, 1, 3, 1000),
            (1, 1, 4, 400),
            (1, 1, 5, 500),
            (2, 1, 1, 7), (2, 1, 3, 7), (2, 1, 4, 3), (2, 2, 2, 3), (2, 2, 3, 3)
          ) from t
      - input: ref('morbirsa', 'zuschlaege_je_rechnung')
        format: sql
        rows: |
          with t (lauf, rechnung, risikogruppe, art, zu_abschlag) as (values
            ('JA', 'endgueltig', 'AGG0001', 'agg', 2),
            ('JA', 'endgueltig', 'RGG0102', 'rgg', 3),
            ('JA', 'endgueltig', 'KAGG0001', 'kagg', 1),
            ('JA', 'ohne_rgg', 'AGG0001', 'agg', 2.4),
            ('KJA', 'endgueltig', 'AGG0001', 'agg', 1.234), ('KJA', 'endgueltig', 'RGG0102', 'rgg', 0.111),
            ('KJA', 'ohne_rgg', 'AGG0001', 'agg', 1.301)
          ) from t
    expect:
      format: csv
      rows: |
        lauf,risikogruppe,versichertentage,mit_rgg,ohne_rgg,zu_abschlag_je_tag
        JA,BLG0001,1000,3200,2400,-0.2
        JA,BLG0002,0,0,0,0
        KJA,BLG0001,7,8.97,9.11,0.004857142857
        KJA,BLG0002,3,3.70,3.90,0.016750000000
