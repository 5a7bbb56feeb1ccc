models:
  - name: ausgaben_gemeldet
    description: >-
      VB C.1, Q.1, ÄB III: the spending that a Lauf reads, at the merged Kasse. One row per Lauf and input row.

unit_tests:
  - name: a_lauf_reads_the_satzart_year_and_meldung_that_the_text_names
    description: >-
      VB C.1, C.4, Q.1, Q.5.b: of each Satzart, year and Meldung one row is reported. The MA (1) reads Satzart 700 of
      2019 and the JA (2) Satzart 703 of 2021, both as Erstmeldung. HLB 1 to 5 and 7 add up to 63 €. The MA keeps HLB 1
      and 3 apart, and the JA leaves the 200 € of HLB 6b out of the Krankengeld. The person has a master record only in
      the JA's year.
    model: ausgaben_gemeldet
    given:
      - input: source('morbirsa_eingabe', 'sa700')
        format: sql
        rows: |
          select 'A' as betriebsnummer, 'p' as pseudonym, berichtsjahr, unnest(['EM', 'KM']) as meldung, 1 as hlb1,
            2 as hlb2, 4 as hlb3, 8 as hlb4, 16 as hlb5, 50 as hlb6, 32 as hlb7
          from range(2019, 2022) as t (berichtsjahr)
      - input: source('morbirsa_eingabe', 'sa703')
        format: sql
        rows: |
          select 'A' as betriebsnummer, 'p' as pseudonym, berichtsjahr, unnest(['EM', 'KM']) as meldung, 1 as hlb1,
            2 as hlb2, 4 as hlb3, 8 as hlb4, 16 as hlb5, 100 as hlb6a, 200 as hlb6b, 32 as hlb7
          from range(2019, 2022) as t (berichtsjahr)
      - input: ref('morbirsa', 'laeufe_ausgaben')
        format: sql
        rows: |
          select *, 'EM' as meldung, lauf as faktoren_aus, lauf_id as faktoren_id, lauf_id as bestand_id,
            lauf = 'MA' as mit_hlb1_und_hlb3, lauf = 'MA' as mit_krankengeld_45
          from (values ('MA', 1, 'sa700', 2019), ('JA', 2, 'sa703', 2021)) as t (lauf, lauf_id, satzart, berichtsjahr)
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          from (values ('MA', 'A', 1), ('MA', 'B', 2), ('JA', 'A', 1), ('JA', 'B', 1)) as t (lauf, gemeldet, kasse_id)
      - input: ref('morbirsa', 'personen')
        format: sql
        rows: |
          select unnest(['p', 'q']) as pseudonym, unnest([1, 2]) as person_id, rsa_fn.bestand_bit(2) as bestaende
    expect:
      format: csv
      rows: |
        lauf_id,person_id,laokg,hlb1,hlb3,krankengeld,krankengeld_45
        1,,63,1,4,50,0
        2,1,63,0,0,100,200
