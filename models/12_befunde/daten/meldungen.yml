models:
  - name: meldungen
    description: >-
      § 7 Abs. 6 RSAV: the findings as the command line and the report show them: once for all Läufe, and the warnings
      first, by their weight. One row per table and reason.

unit_tests:
  - name: what_a_check_finds_at_many_kassen_is_shown_once
    description: >-
      § 7 Abs. 6 RSAV: the check `viele` warns of 1,000 Kassen, and the check `wenige` of three.
    model: meldungen
    given:
      - input: ref('morbirsa', 'warnungen')
        format: sql
        rows: |
          select
              'JA' as lauf, nr as rang, 'sa600' as tabelle, nr::text as betriebsnummer, 'Kasse ' || nr as grund,
              if(nr <= 3, 'wenige', 'viele') as pruefung, 'used' as folge, 1 as anzahl, 0 as betrag
          from range(1, 1004) as t (nr)
      - input: ref('morbirsa', 'funde')
        format: sql
        rows: |
          select
              'JA' as lauf, 'sa600' as tabelle, '' as betriebsnummer, '' as pruefung, '' as grund, '' as folge,
              1 as anzahl, true as warnung
    expect:
      rows:
        - {rang: 1, grund: Kasse 1}
        - {rang: 2, grund: Kasse 2}
        - {rang: 3, grund: Kasse 3}
        - {rang: 4, grund: "Kasse 4; the like at 1,000 Kassen in all"}
