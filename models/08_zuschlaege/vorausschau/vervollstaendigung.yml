models:
  - name: vervollstaendigung
    description: >-
      VB S.1, FL 1.4: how the earlier picture of each group turned into the days of the year that a forecast learns
      from. One row per Kasse and group.

unit_tests:
  - name: a_rare_group_is_pulled_towards_its_family
    description: >-
      FL 1.4: with 1 insured year added, A is pulled by a quarter and B by half. At equal prices the family's factor is
      (1,460 / 4 + 365 / 2) / (1,095 / 4 + 365 / 2) = 1.2. A gets (1,400 + 60 of its joiners + 438) / 1,460 = 1.3, and B
      (365 + 438) / 730 = 1.1. No picture shows C.
    model: vervollstaendigung
    given:
      - input: ref('morbirsa', 'bildtage')
        format: sql
        rows: |
          select 1 as kasse_id, * from (values (1, false, 1095), (1, true, 1000), (2, false, 365)) as t (gruppe_id,
          jetzt, tage)
      - input: ref('morbirsa', 'vorausschau_laeufe')
        format: sql
        rows: select 'VS_BASIS' as lauf, 1 as lauf_id
      - input: ref('morbirsa', 'besetzung_teile')
        format: sql
        rows: |
          select 1 as lauf_id, 1 as kasse_id, unnest([1, 2, 3]) as gruppe_id, unnest([1400, 365, 99]) as
          versichertentage
      - input: ref('morbirsa', 'zugang_je_zelle')
        format: sql
        rows: select 1 as lauf_id, 1 as kasse_id, 1 as gruppe_id, 60 as fehlende_tage
      - input: ref('morbirsa', 'zuschlaege')
        format: sql
        rows: select 'VS_BASIS' as lauf, unnest(['A', 'B', 'C']) as risikogruppe, 3.99 as zu_abschlag_je_tag
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select unnest([1, 2, 3]) as gruppe_id, unnest(['A', 'B', 'C']) as risikogruppe, 'hmg' as art
      - input: ref('morbirsa', 'geltende_annahmen')
        format: sql
        rows: select 'glaettung' as name, 1 as wert
    expect:
      format: csv
      rows: |
        risikogruppe,ergebnis,faktor
        A,1460,1.3
        B,365,1.1
        C,99,
