models:
  - name: erklaerung_gruppen
    description: >-
      FL 1.2, 1.5-1.9: the name of each group and DxG that has one: the user's, or else what defines the group. One row
      per group.
    columns:
      - {name: risikogruppe, description: The group or DxG.}
      - {name: bezeichnung, description: "Its name, in German."}

unit_tests:
  - name: a_group_is_named_by_the_user_or_by_what_defines_it
    description: "FL 1.5: AGG0029 is men of 40 to 44. FL 1.7: RGG0103 is the third decile of the Sterbekosten."
    model: erklaerung_gruppen
    given:
      - input: source('morbirsa_eingabe', 'wohnstaat_wlg')
        format: sql
        rows: select 'AT' as wohnstaat, 'WLG0001' as wlg
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          from (values
            ('AGG0029', 'agg', 'M', 40, 44, null), ('AGG0001', 'agg', 'W', 0, 0, null),
            ('AGG0020', 'agg', 'W', 95, null, null), ('RGG0103', 'rgg', null, null, null, '01'),
            ('RGG0104', 'rgg', null, null, null, '01'), ('HMG0001', 'hmg', null, null, null, null)
          ) as t (risikogruppe, art, geschlecht, alter_von, alter_bis, merkmal)
      - input: ref('morbirsa', 'bezeichnungen')
        format: sql
        rows: select 'rgg' as art, '01' as merkmal, 'Sterbekosten' as bezeichnung
      - input: source('morbirsa_eingabe', 'gruppennamen')
        format: sql
        rows: select 'RGG0104' as risikogruppe, 'Mein Name' as bezeichnung
      - input: source('morbirsa_eingabe', 'dxg')
        format: sql
        rows: select 'DxG0001' as dxg, 'HIV' as bezeichnung
    expect:
      rows:
        - {risikogruppe: AGG0029, bezeichnung: "männlich, 40–44"}
        - {risikogruppe: AGG0001, bezeichnung: "weiblich, 0"}
        - {risikogruppe: AGG0020, bezeichnung: "weiblich, ab 95"}
        - {risikogruppe: RGG0103, bezeichnung: "Sterbekosten, Dezil 3"}
        - {risikogruppe: RGG0104, bezeichnung: Mein Name}
        - {risikogruppe: DxG0001, bezeichnung: HIV}
