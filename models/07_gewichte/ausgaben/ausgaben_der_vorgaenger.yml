models:
  - name: ausgaben_der_vorgaenger
    description: >-
      § 14 Abs. 3 Satz 2 RSAV, VB Q.4: whose refund factors apply to a Korrekturmeldung if Kassen have merged since the
      Jahresausgleich. One row per correction, person and reporting Kasse, for such Kassen.

unit_tests:
  - name: a_korrekturmeldung_takes_the_factors_of_the_kasse_that_insured_the_person
    description: >-
      § 14 Abs. 3 Satz 2 RSAV: P and Q have joined S since the Jahresausgleich, and S reports for all. Person 1 was at
      P. Person 2 was longer at P but also at S, which reports. Person 3 was at P and longer at Q. Person 4 was at none.
      The Kasse X has not merged.
    model: ausgaben_der_vorgaenger
    given:
      - input: ref('morbirsa', 'korrekturmeldungen')
        format: sql
        rows: select 'KJA' as lauf, 2 as lauf_id, 'JA' as grundlage, 2 as grundlage_bestand_id
      - input: ref('morbirsa', 'erstattungsfaktoren')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['P', 'Q', 'S', 'X']) as kasse_id, kasse_id as betriebsnummer,
            unnest([9, 2, 1, 1]) as laokg
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select 'KJA' as lauf, unnest(['P', 'Q', 'S', 'X']) as gemeldet, unnest(['S', 'S', 'S', 'X']) as kasse_id,
            kasse_id as betriebsnummer
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          select 2 as lauf_id, unnest([1, 2, 3, 4, 5]) as person_id, if(person_id = 5, 'X', 'S') as kasse_id,
            kasse_id as faktoren_kasse_id
      - input: ref('morbirsa', 'stammsaetze')
        format: sql
        rows: |
          with t (bestand_id, person_id, kasse_id, versichertentage) as (values
            (2, 1, 'P', 365), (4, 1, 'S', 365),
            (2, 2, 'P', 300), (2, 2, 'S', 65),
            (2, 3, 'P', 100), (2, 3, 'Q', 265)
          ) from t
    expect:
      format: csv
      rows: |
        person_id,kasse_id
        1,P
        2,S
        3,Q
        4,S
