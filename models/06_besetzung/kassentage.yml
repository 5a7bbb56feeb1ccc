models:
  - name: kassentage
    description: >-
      VB F.0.b, S.1.b, S.1.d: insured days (those in an AGG or AusAGG), the days in some other kinds of group, and
      `menge`, the insured heads or days by which the Lauf pays. One row per Lauf with a besetzung and merged Kasse.

unit_tests:
  - name: the_insured_days_are_those_of_the_agg_and_ausagg
    description: >-
      VB F.0.b, S.1.b, S.1.d: A has 300 + 20 insured days and 2 + 1 heads; those of a BLG or DMP do not add to them.
      B has insured only in the Jahresausgleich, and the Bekanntmachung MA counts none.
    model: kassentage
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - {input: "ref('morbirsa', 'kassen')", format: sql,
         rows: "from (values ('GB3H2', 'A'), ('GB3H2', 'B'), ('MA', 'A'), ('JA', 'B')) as t (lauf, betriebsnummer)"}
      - {input: "ref('morbirsa', 'laeufe_besetzung')", format: sql, rows: "select unnest(['GB3H2', 'JA']) as lauf"}
      - input: ref('morbirsa', 'mengen')
        format: sql
        rows: |
          from (values
            ('GB3H2', 'A', 'agg', 300, 2), ('GB3H2', 'A', 'ausagg', 20, 1), ('GB3H2', 'A', 'dmp', 7, 1),
            ('JA', 'B', 'agg', 365, 365), ('JA', 'B', 'blg', 365, 365)
          ) as t (lauf, betriebsnummer, art, versichertentage, menge)
    expect:
      rows:
        - {lauf: GB3H2, betriebsnummer: A, tage: 320, menge: 3, tage_ausland: 20, tage_blg: 0, tage_dmp: 7}
        - {lauf: GB3H2, betriebsnummer: B, tage: 0, menge: 0, tage_ausland: 0, tage_blg: 0, tage_dmp: 0}
        - {lauf: JA, betriebsnummer: B, tage: 365, menge: 365, tage_ausland: 0, tage_blg: 365, tage_dmp: 0}
