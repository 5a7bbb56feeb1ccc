models:
  - name: zeitraum_mengen
    description: >-
      VB K, M.1, N.1, O.1: each Kasse's rates and numbers for a period. One row per period of a Grundlagenbescheid and
      Kasse at its Fusionsstand.

unit_tests:
  - name: a_merged_kasse_gets_the_mean_of_its_predecessors_rates
    description: >-
      VB K, M.1: P and S merge after the Bescheid, with 100 and 200 insured, so rates of 1 and 2 € become 500 / 300 €,
      to 12 decimals. E has a Bescheid but nobody in the KM1, and stays. X has neither, and is left out. V and M have no
      Bescheid and stay for a single insured or member. A period that is not computed, or is that of the
      Jahresausgleich, has no rows.
    model: zeitraum_mengen
    given:
      - input: ref('morbirsa', 'zeitraeume')
        format: sql
        rows: |
          select
            unnest([1, 2, 3]) as zeitraum_id, unnest(['GB1', 'GB1', 'JA']) as lauf, zeitraum_id != 2 as berechnet,
            date '2021-02-01' as fusionsstand, [1] as quellen, [1] as quellen_dmp
      - input: ref('morbirsa', 'laeufe_abschlag')
        format: sql
        rows: select unnest(['GB1', 'JA']) as lauf, lauf = 'GB1' as je_kopf, lauf = 'GB1' as mit_bescheid
      - input: ref('morbirsa', 'fusionsstaende')
        format: sql
        rows: |
          select
            date '2021-02-01' as fusionsstand, unnest(['P','S','E','X','V','M']) as gemeldet,
            replace(gemeldet,'P','S') as betriebsnummer
      - input: ref('morbirsa', 'grundlagenbescheide')
        format: sql
        rows: |
          select
            'GB1' as lauf, betriebsnummer, menge, satz as risikoadjustierte_grundpauschale, 0 as grundzuweisung_verwaltung,
            0 as grundzuweisung_satzung_ermessen, 0 as grundzuweisung_dmp, 0 as veraenderung_je_mitglied
          from (values ('P', 100, 1), ('S', 200, 2), ('E', 1, 3)) as t (betriebsnummer, menge, satz)
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'GB1' as lauf, unnest(['P', 'S', 'E']) as betriebsnummer, 1 as tage, 0 as tage_dmp
      - input: ref('morbirsa', 'monatsstatistik')
        format: sql
        rows: |
          select *, 1 as monat, 0 as dmp_versicherte
          from (values ('S', 310, 310), ('E', 0, 0), ('X', 0, 0), ('V', 1, 0), ('M', 0, 1))
            as t (betriebsnummer, versicherte, mitglieder)
    expect:
      format: csv
      rows: |
        betriebsnummer,risikoadjustierte_grundpauschale,versicherte
        S,1.666666666667,310
        E,3,0
        V,,1
        M,,0

  - name: january_takes_the_mean_of_two_months_and_a_half_year_takes_days
    description: >-
      VB M.1: January has the mean of December and February: (100 + 111) / 2 insured, (60 + 71) / 2 members and
      (10 + 13) / 2 in a DMP. N.1: a half year has the reported days, and the members of its months, here 80 + 71.
    model: zeitraum_mengen
    given:
      - {input: "ref('morbirsa', 'zeitraeume')", format: sql,
         rows: "select *, true as berechnet, 1 as fusionsstand, quellen as quellen_dmp
           from (values (1, 'GB2', [0, 2]), (2, 'GB3H1', [1, 2])) as t (zeitraum_id, lauf, quellen)"}
      - {input: "ref('morbirsa', 'laeufe_abschlag')", format: sql,
         rows: "select unnest(['GB2', 'GB3H1']) as lauf, lauf = 'GB2' as je_kopf, true as mit_bescheid"}
      - {input: "ref('morbirsa', 'fusionsstaende')", format: sql,
         rows: "select 1 as fusionsstand, 'A' as gemeldet, 'A' as betriebsnummer"}
      - {input: "ref('morbirsa', 'grundlagenbescheide')", format: sql,
         rows: "select unnest(['GB2', 'GB3H1']) as lauf, 'A' as betriebsnummer, 1 as menge, 0 as grundzuweisung_dmp,
           0 as risikoadjustierte_grundpauschale, 0 as grundzuweisung_verwaltung, 0 as veraenderung_je_mitglied,
           0 as grundzuweisung_satzung_ermessen"}
      - {input: "ref('morbirsa', 'kassentage')", format: sql,
         rows: "select unnest(['GB2', 'GB3H1']) as lauf, 'A' as betriebsnummer, unnest([5, 18100]) as tage,
           unnest([3, 1810]) as tage_dmp"}
      - {input: "ref('morbirsa', 'monatsstatistik')", format: sql,
         rows: "select 'A' as betriebsnummer, * from (values (0, 100, 60, 10), (1, 200, 80, 20), (2, 111, 71, 13))
           as t (monat, versicherte, mitglieder, dmp_versicherte)"}
    expect:
      rows:
        - {lauf: GB2, versicherte: 105.5, mitglieder: 65.5, dmp_versicherte: 11.5}
        - {lauf: GB3H1, versicherte: 18100, mitglieder: 151, dmp_versicherte: 1810}
