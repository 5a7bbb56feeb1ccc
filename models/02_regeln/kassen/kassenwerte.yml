models:
  - name: kassenwerte
    description: >-
      VB P, S.1.e: the Jahresrechnung (KJ1), members and BAS-Korrekturen. One row per Lauf with payments and merged
      Kasse; null where a table has no row for it.

unit_tests:
  - name: members_are_the_monthly_sum_over_twelve_rounded_per_merged_kasse
    description: >-
      VB S.1.e: A has merged into B. Each reports 10 members in eleven months and 13 in December, so 246 member months
      together. 246 / 12 = 20.5 is rounded to 21; rounding 10.25 twice would give 20.
    model: kassenwerte
    given:
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['A', 'B']) as gemeldet, 'B' as betriebsnummer, false as knappschaft,
            false as kuerzung_verwaltung
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 2021 as jahr, null::text as grundlage, true as zahlungen
      - input: source('morbirsa_eingabe', 'sa821')
        format: sql
        rows: |
          select 2021 as berichtsjahr, unnest(['A', 'B']) as betriebsnummer, monat, if(monat = 12, 13, 10) as mitglieder
          from range(1, 13) as t (monat)
      - input: ref('morbirsa', 'jahresrechnung')
        format: sql
        rows: |
          select 2021 as berichtsjahr, 'B' as betriebsnummer, 1000 as leistungsausgaben, 70 as krankengeld_44,
            5 as krankengeld_45, 0 as nicht_morbiditaet, 0 as ausland, 0 as verwaltung, 0 as satzung_ermessen
      - input: source('morbirsa_eingabe', 'bas_korrekturen')
        format: sql
        rows: select 'A' as betriebsnummer, 0 as laokg, 0 as krankengeld
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 1 as krankengeld_45_voll
    expect:
      format: csv
      rows: |
        betriebsnummer,mitgliedermonate,mitglieder,krankengeld,krankengeld_voll
        B,246,21,75,5
