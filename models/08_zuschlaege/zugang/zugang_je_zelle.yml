models:
  - name: zugang_je_zelle
    description: >-
      FL 1.1: the days in groups that the insured with a gap in their prior year probably lack. One row per Lauf, Kasse,
      AGG, gap and group.

unit_tests:
  - name: joiners_lack_the_groups_of_their_age_less_what_they_show
    description: >-
      FL 1.1: a fifth of the days of those with a whole prior year lie in the HMG. Those without one would have 200 of
      their 1,000 days there, and three quarters of that are 150. Those with part of it would have 80 of 400 and show
      20, so they lack three quarters of 60.
    model: zugang_je_zelle
    given:
      - input: ref('morbirsa', 'zugangszellen')
        format: sql
        rows: |
          select 1 as lauf_id, 1 as kasse_id, 1 as agg_id, 3 as versicherte, 0 as von_anderer_kasse, * from (values
          ('keine', null, 5000), ('keine', 9, 1000), ('ganz', null, 1000), ('teil', null, 400), ('teil', 9, 20)) as t
          (luecke, gruppe_id, tage)
      - input: ref('morbirsa', 'geltende_annahmen')
        format: sql
        rows: select 'zugang_anteil_gkv' as name, 0.75 as wert
      - input: ref('morbirsa', 'zuschlaege')
        format: sql
        rows: select 'JA' as lauf, 'HMG0001' as risikogruppe, 2 as zu_abschlag_je_tag
      - input: ref('morbirsa', 'laeufe_zugang')
        format: sql
        rows: select 'JA' as lauf, 1 as lauf_id
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select 'HMG0001' as risikogruppe, 9 as gruppe_id
    expect:
      format: csv
      rows: |
        luecke,fehlende_tage
        ganz,150
        teil,45
