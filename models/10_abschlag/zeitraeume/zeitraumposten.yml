models:
  - name: zeitraumposten
    description: >-
      VB L.2-L.6, M.3, N.4.a-b, O.3.a, T: what each Lauf fixes for each period, as one item in cents for each position.
      One row per period, Kasse and position.

unit_tests:
  - name: each_position_of_a_period_is_fixed_in_cents
    description: >-
      VB L.3, L.5, T: 3 * 11.11 € * 0.5 = 16.665 € are rounded up, and the DMP's 36.27 € have no factor. The year's
      100.01 € for AGG and 20.02 € from the Risikopool are one position. KJA's period is not computed.
    model: zeitraumposten
    given:
      - input: ref('morbirsa', 'zeitraeume')
        format: sql
        rows: |
          select *, lauf != 'KJA' as berechnet, 'korrektur' as art, 1 as von, 12 as bis, null as abgeloest_durch
          from (values (1, 'GB4'), (2, 'JA'), (3, 'KJA')) as t (zeitraum_id, lauf)
      - input: ref('morbirsa', 'zeitraumposten_vorlaeufig')
        format: sql
        rows: |
          select *, 1 as zeitraum_id, 'A' as betriebsnummer, 3 as menge, 'days' as einheit, 3 * satz as betrag
          from (values ('verwaltung', 11.11), ('dmp', 12.09)) as t (position, satz)
      - {input: "ref('morbirsa', 'anpassungsfaktoren')", format: sql,
         rows: "select 1 as zeitraum_id, 'verwaltung' as position, 0.5 as faktor"}
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: |
          select *, 'A' as betriebsnummer
          from (values ('JA', 'agg', 100.01), ('JA', 'risikopool', 20.02), ('KJA', 'dmp', 1)) t (lauf, position, betrag)
      - {input: "ref('morbirsa', 'leistungsausgaben')", format: sql,
         rows: "select 'JA' as lauf, 'A' as betriebsnummer, unnest(['agg', 'risikopool']) as position"}
    expect:
      rows:
        - {position: verwaltung, menge: 3, satz: 11.11, faktor: 0.5, betrag: 16.67}
        - {position: dmp, menge: 3, satz: 12.09, faktor: 1, betrag: 36.27}
        - {position: leistungsausgaben, menge: 120.03, satz: 1, faktor: 1, betrag: 120.03}
