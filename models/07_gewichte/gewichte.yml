models:
  - name: gewichte
    description: >-
      VB D.1-D.3, R.1-R.3, ÄB IV Nr. 7: all coefficients and Gewichtungsfaktoren, computed or given. One row per Lauf,
      calculation and group.

unit_tests:
  - name: given_weights_have_12_decimals_and_count_only_where_weights_are_given
    description: >-
      VB R.1.c, Vorbemerkungen: the JA takes the row without a Lauf and its own, with all 12 decimals. It takes
      neither the correction's row, nor an empty one, nor that of a BLG. The MA computes its weights and takes none.
    model: gewichte
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: source('morbirsa_eingabe', 'gewichtungsfaktoren')
        format: sql
        rows: |
          from (values (null, 'AGG1', 0.142857142857), ('JA', 'HMG1', 0.666666666667), ('KJA', 'HMG1', 9),
            ('JA', 'HMG2', null), ('JA', 'BLG1', 9)) as t (lauf, risikogruppe, gewichtungsfaktor)
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, lauf = 'JA' as gewichte_gegeben"}
      - {input: "ref('morbirsa', 'gruppen')", format: sql,
         rows: "select unnest(['AGG1', 'HMG1', 'HMG2', 'BLG1']) as risikogruppe, lower(risikogruppe[:3]) as art"}
      - input: ref('morbirsa', 'gewichte_risikomerkmale')
        format: sql
        rows: &keine |
          select '' as lauf, '' as rechnung, '' as risikogruppe, '' as art, 0 as regressionskoeffizient,
            0 as durchschnittlicher_zuschlag, 0 as gewichtungsfaktor where false
      - {input: "ref('morbirsa', 'gewichte_ausagg')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'gewichte_wlg')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'gewichte_kagg')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'kg_gewichte')", format: sql, rows: *keine}
    expect:
      format: csv
      rows: |
        lauf,risikogruppe,gewichtungsfaktor
        JA,AGG1,0.142857142857
        JA,HMG1,0.666666666667
