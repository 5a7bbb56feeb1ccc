models:
  - name: klaerungsliste
    description: >-
      § 7 Abs. 6 RSAV: the conflicting reports that the Kassen must clear. One row per Lauf, Berichtsjahr, merged Kasse,
      pseudonym, kind of fault and other Kasse.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: berichtsjahr
        data_type: smallint
        description: The year of the reports.
        config: {meta: {unit: year}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: fehlerart
        data_type: varchar
        description: versichertentage, geburtsjahr or geschlecht.
        config: {meta: {unit: key}}
      - name: andere_kasse
        data_type: varchar
        description: Another Kasse that reported the person; empty if it is not in kassen.
        config: {meta: {unit: key}}

unit_tests:
  - name: each_kasse_learns_the_fault_and_the_other_kasse
    description: >-
      § 7 Abs. 6 RSAV: in a year of 365 days, P1 has 366, P2 two birth years and exactly 365, and P3 two sexes. P3's
      other Kasse is unknown and gets no row. P4 has no fault, and P5's is in Satzart 111. By the correction, which
      reads the same delivery, A and B have merged and have nothing to clear with each other.
    model: klaerungsliste
    given:
      - input: ref('morbirsa', 'stammdaten_mehrere')
        format: sql
        rows: |
          select *, person_id = 2 as konflikt_geburtsjahr, person_id = 3 as konflikt_geschlecht
          from (values (2, 1, 366), (2, 2, 365), (2, 3, 9), (2, 4, 365), (3, 5, 366))
            as t (bestand_id, person_id, versichertentage)
      - input: ref('morbirsa', 'stammsaetze_mehrere')
        format: sql
        rows: |
          select if(person_id = 5, 3, 2) as bestand_id, person_id, unnest([1, if(person_id = 3, 9, 2)]) as kasse_id
          from range(1, 6) as t (person_id)
      - input: ref('morbirsa', 'bestaende')
        format: sql
        rows: |
          select *, 365 as kalendertage
          from (values (2, 'JA', 'sa110'), (3, 'GB4', 'sa111')) as t (bestand_id, lauf, satzart)
      - {input: "ref('morbirsa', 'bestaende_je_lauf')", format: sql,
         rows: "select unnest(['JA', 'KJA', 'GB4']) as lauf, unnest([2, 2, 3]) as bestand_id, 2021 as berichtsjahr"}
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: |
          from (values ('JA', 1, 'A'), ('JA', 2, 'B'), ('JA', 3, 'C'), ('KJA', 2, 'C'),
            ('GB4', 1, 'A'), ('GB4', 2, 'B')) as t (lauf, kasse_id, betriebsnummer)
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select *, if(lauf = 'KJA' and gemeldet = 'B', 'A', gemeldet) as betriebsnummer
          from unnest(['JA', 'KJA', 'GB4']) as l (lauf), unnest(['A', 'B', 'C']) as k (gemeldet)
      - {input: "ref('morbirsa', 'personen')", format: sql,
         rows: "select range as person_id, 'P' || range as pseudonym from range(1, 6)"}
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,pseudonym,fehlerart,andere_kasse
        JA,A,P1,versichertentage,B
        JA,B,P1,versichertentage,A
        JA,A,P2,geburtsjahr,B
        JA,B,P2,geburtsjahr,A
        JA,A,P3,geschlecht,
        KJA,A,P3,geschlecht,
