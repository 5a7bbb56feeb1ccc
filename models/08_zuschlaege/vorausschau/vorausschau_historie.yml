models:
  - name: vorausschau_historie
    description: >-
      VB S.1.e, T.1.c, § 14 RSAV: what a forecast takes from a Kasse's own figures of the year that it learns from. One
      row per Kasse.

unit_tests:
  - name: a_kasses_own_figures_rise_with_its_spending_per_day
    description: >-
      § 14 RSAV: A and its predecessor P spend 15 EUR a day after 10, so two years on prices are 1.5^2 as high, and the
      user's threshold of 2021 is 75,000 EUR in 2022. Its one case of 85,000 EUR gets 8,000. B and C have no earlier KJ1,
      so the price change holds, and their given Risikopool. C has no cases, which count as 50,000 EUR each. B lacks a
      month of members.
    model: vorausschau_historie
    given:
      - {input: "ref('morbirsa', 'vorausschau_plan')", format: sql,
         rows: "select 2024 as jahr, 2022 as basisjahr, 'EM' as basis_meldung, 'KM' as davor_meldung"}
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          from (values ('VS', 'A', 'A', 1), ('VS', 'P', 'A', 1), ('VS', 'B', 'B', 2), ('VS', 'C', 'C', 3),
            ('VS_BASIS', 'B', 'B', 2)) as t (lauf, gemeldet, betriebsnummer, kasse_id)
      - input: ref('morbirsa', 'lieferumfang')
        format: sql
        rows: |
          from (values ('sa100', 2022, 'EM', 'A', 1000), ('sa100', 2022, 'EM', 'P', 1000), ('sa100', 2021, 'KM', 'A', 1000),
            ('sa100', 2021, 'EM', 'A', 7), ('sa110', 2022, 'EM', 'A', 9), ('sa100', 2022, 'EM', 'B', 500),
            ('sa100', 2022, 'EM', 'C', 100)) as t (tabelle, berichtsjahr, meldung, betriebsnummer, tage)
      - input: ref('morbirsa', 'jahresrechnung')
        format: sql
        rows: |
          from (values (2022, 'A', 30000, 30, 5), (2021, 'A', 10000, 90, 9), (2022, 'B', 100, 3, 1))
            as t (berichtsjahr, betriebsnummer, leistungsausgaben, krankengeld_44, krankengeld_45)
      - {input: "ref('morbirsa', 'regel')", format: sql, rows: "select 1 as krankengeld_45_voll, 0.8 as risikopool_quote"}
      - input: source('morbirsa_eingabe', 'sa821')
        format: sql
        rows: |
          select berichtsjahr, betriebsnummer, unnest(range(1, monate + 1)) as monat, mitglieder
          from (values (2022, 'A', 12, 10), (2022, 'P', 12, 2), (2021, 'A', 12, 99), (2022, 'B', 11, 5))
            as t (berichtsjahr, betriebsnummer, monate, mitglieder)
      - {input: "ref('morbirsa', 'geltende_annahmen')", format: sql, rows: "select 'preisveraenderung' as name, 0.25 as wert"}
      - input: source('morbirsa_eingabe', 'regeln')
        format: sql
        rows: |
          select *, von as bis from (values ('risikopool_schwellenwert', 2021, 50000, false), ('other', 2022, 1, false),
            ('risikopool_schwellenwert', 2025, 2, false), ('risikopool_schwellenwert', 2022, 3, true))
            as t (name, von, wert, entfaellt)
      - input: ref('morbirsa', 'regeln')
        format: sql
        rows: |
          select *, von as bis from (values ('risikopool_schwellenwert', 2021, 100000), ('other', 2022, 1)) as t (name, von, wert)
      - input: ref('morbirsa', 'ausgaben')
        format: sql
        rows: |
          from (values (1, 1, 1, 60000), (1, 1, 1, 25000), (1, 1, 2, 100), (9, 1, 2, 900000), (1, 2, 3, 60000))
            as t (lauf_id, kasse_id, person_id, laokg)
      - {input: "ref('morbirsa', 'vorausschau_laeufe')", format: sql, rows: select 1 as lauf_id}
      - {input: "source('morbirsa_eingabe', 'risikopool')", format: sql,
         rows: "from (values (null, 'B', 500), ('KJA', 'B', 9), ('JA', 'C', 20)) as t (lauf, betriebsnummer, betrag)"}
    expect:
      format: csv
      rows: |
        betriebsnummer,krankengeld,krankengeld_voll,teuerung,schwellenwert,mitglieder,risikopool,risikopool_faelle,risikopool_varianz
        A,35,5,2.25,75000,12,8000,1,324000000
        B,4,1,1.25,50000,,500,0,100000000
        C,,,1.25,50000,,20,0,1562500
