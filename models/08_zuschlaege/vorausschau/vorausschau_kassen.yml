models:
  - name: vorausschau_kassen
    description: >-
      VB S.1.e, T.1.c, § 14 RSAV: a Kasse's figures in the two Läufe of a forecast. One row per Lauf and Kasse.

unit_tests:
  - name: own_figures_grow_with_their_days_and_with_spending
    description: >-
      VB S.1.e, T.1.c, § 14 RSAV: the insured days rise by a tenth and those of entitlement by a fifth, and spending by
      5 %. So 100 members become 110, a Risikopool of 1,000 EUR becomes 1,155, and 500 EUR of Krankengeld 630.
    model: vorausschau_kassen
    given:
      - input: ref('morbirsa', 'vorausschau_mengen')
        format: sql
        rows: |
          select 'A' as betriebsnummer, art = 'agg' as teilt_auf, * from (values ('VS_BASIS', 'agg', 1000), ('VS',
          'agg', 1100), ('VS_BASIS', 'kagg', 500), ('VS', 'kagg', 600)) as t (lauf, art, menge)
      - input: ref('morbirsa', 'vorausschau_plan')
        format: sql
        rows: select 2021 as basisjahr, 2023 as jahr
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select unnest(['VS', 'VS_BASIS']) as lauf, 'A' as betriebsnummer, false as knappschaft
      - input: ref('morbirsa', 'vorausschau_historie')
        format: sql
        rows: |
          select 'A' as betriebsnummer, 1.05 as teuerung, 100 as mitglieder, 500 as krankengeld, null::double as
          krankengeld_voll, 1000 as risikopool
    expect:
      format: csv
      rows: |
        lauf,mitglieder,krankengeld,krankengeld_voll,risikopool
        VS,110,630,0,1155
        VS_BASIS,100,500,0,1000
