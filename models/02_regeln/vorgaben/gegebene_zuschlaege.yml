models:
  - name: gegebene_zuschlaege
    description: >-
      VB R.5.d, R.6.c, T.6.e, § 18 Abs. 5 Satz 2 RSAV: the Zuschläge that the input supplies. One row per Lauf and group.

unit_tests:
  - name: blg_zuschlaege_count_where_the_regression_is_skipped
    description: >-
      VB T.6.e, § 18 Abs. 5 Satz 2 RSAV: the Jahresausgleich takes the row without a Lauf, unless `zuschlaege` has that
      BLG too. The correction takes only the row that names it.
    model: gegebene_zuschlaege
    given:
      - input: ref('morbirsa', 'vorausschau_zuschlaege')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          select *, true as zahlungen, true as mit_blg, false as regression from (values
            ('JA', 'jahresausgleich', true, true), ('KJA', 'korrektur', false, false)
          ) as t (lauf, verfahren, ist_ja, zuschlaege_gegeben)
      - input: source('morbirsa_eingabe', 'zuschlaege')
        format: sql
        rows: select null::text as lauf, 'BLG0001' as risikogruppe, 1 as zu_abschlag_je_tag
      - input: source('morbirsa_eingabe', 'blg_zuschlaege')
        format: sql
        rows: |
          from (values
            (null, 'BLG0001', 2), (null, 'BLG0002', 3), ('KJA', 'BLG0003', 4)
          ) as t (lauf, risikogruppe, zu_abschlag_je_tag)
    expect:
      format: csv
      rows: |
        lauf,risikogruppe,zu_abschlag_je_tag
        JA,BLG0001,1
        JA,BLG0002,3
        KJA,BLG0003,4
