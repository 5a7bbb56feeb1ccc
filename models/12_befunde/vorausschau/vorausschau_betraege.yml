models:
  - name: vorausschau_betraege
    description: >-
      VB T: the amounts of a forecast's two Läufe, and the half-width of its range as a share of them. One row per Lauf,
      Kasse and position that is not left out.

unit_tests:
  - name: the_range_adds_three_variances
    description: >-
      VB T: a year ahead, chance is half of the root of 100 insured years times 730 EUR, which is 3,650 EUR; the trend
      is 0.73 % of 1,000,000, which is 7,300; and the Risikopool adds 7,300 too. The root of their squares is 10,950,
      and 1.2816 times that is 1.4034 %. A position that is left out does not count.
    model: vorausschau_betraege
    given:
      - input: ref('morbirsa', 'positionsbetraege')
        format: sql
        rows: |
          select 'VS' as lauf, 'A' as betriebsnummer, unnest(['hmg', 'verwaltung_kuerzung']) as position,
          unnest([1000000, -5]) as betrag
      - input: ref('morbirsa', 'vorausschau_kassen')
        format: sql
        rows: select 'VS' as lauf, 'A' as betriebsnummer
      - input: ref('morbirsa', 'vorausschau_luecken')
        format: sql
        rows: select 'A' as betriebsnummer, 'verwaltung' as position
      - input: ref('morbirsa', 'gruppenposten')
        format: sql
        rows: select 'VS' as lauf, 'A' as betriebsnummer, 'hmg' as art, 36500 as menge, 2 as satz
      - input: ref('morbirsa', 'geltende_annahmen')
        format: sql
        rows: select unnest(['streuung_zufall', 'streuung_trend']) as name, unnest([0.5, 0.0073]) as wert
      - input: ref('morbirsa', 'vorausschau_historie')
        format: sql
        rows: select 'A' as betriebsnummer, 7300 * 7300 / 2 as risikopool_varianz
      - input: ref('morbirsa', 'vorausschau_plan')
        format: sql
        rows: select 1 as jahre_voraus
    expect:
      format: csv
      rows: |
        position,spanne
        hmg,0.014034
