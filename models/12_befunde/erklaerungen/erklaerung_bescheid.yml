models:
  - name: erklaerung_bescheid
    description: >-
      VB X: the lines of each Bescheid, with their subtotals, rates and counts. One row per Lauf, Kasse and line.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: betriebsnummer, description: '{{ doc("betriebsnummer") }}'}
      - {name: zeile, description: The line's place in the Bescheid.}
      - {name: nummer, description: Its number in VB X; empty where it has none.}
      - {name: position, description: Its key.}
      - {name: bezeichnung, description: Its label.}
      - name: art
        description: >-
          As in the seed `positionen`. The lines of the kind `betrag` add up to the position `summe`.
      - {name: wert, description: The figure. A Bescheid shows euros rounded to cents.}

unit_tests:
  - name: the_subtotals_of_a_bescheid_add_their_positions_and_the_kj1_of_merged_kassen
    description: >-
      VB X: Pos. 8 holds 1 and 5, 1000 + 70 = 1070, and the sum also holds Pos. 9: 1070 + 50 = 1120. B has merged into
      A, so Pos. 5b is the Krankengeld of both in the Ausgleichsjahr, 60 + 20 = 80. § 23 Abs. 2 RSAV: 7 for the
      Innovationsfonds come off the sum.
    model: erklaerung_bescheid
    given:
      - input: ref('morbirsa', 'positionen')
        format: sql
        rows: |
          with t (folge, position, art, nummer, teil_von) as (values
            (10, 'grundpauschale', 'betrag', '1', 'summe_sla'),
            (20, 'krankengeld', 'betrag', '5', 'summe_sla'),
            (30, 'krankengeld_44', 'summe', '5b', null),
            (40, 'summe_sla', 'summe', '8', null),
            (50, 'verwaltung', 'betrag', '9', null),
            (60, 'summe', 'summe', null, null),
            (70, 'innovationsfonds', 'summe', null, null),
            (80, 'zuweisungen_nach_abzug', 'summe', null, null)
          ) select *, 'jahr' as bescheid, position as bezeichnung from t
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: |
          with t (position, betrag) as (values ('verwaltung', 50), ('krankengeld', 70), ('grundpauschale', 1000))
          select 'JA' as lauf, 'A' as betriebsnummer, * from t
      - input: ref('morbirsa', 'jahresrechnung')
        format: sql
        rows: |
          with t (berichtsjahr, betriebsnummer, krankengeld_44, krankengeld_45) as (values
            (2021, 'A', 60, 0), (2021, 'B', 20, 0), (2020, 'A', 55, 0)
          ) from t
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, unnest(['A', 'B']) as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 2021 as jahr
      - input: ref('morbirsa', 'erklaerung_kassen')
        format: sql
        rows: |
          select
            'JA' as lauf, 'A' as betriebsnummer, true as mit_bescheid, false as knappschaft, 100 as tage, 0 as tage_dmp,
            1 as mitglieder
      - input: ref('morbirsa', 'kenngroessen')
        format: sql
        rows: select '' as lauf, '' as name, 0 as wert limit 0
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'zuweisungen_je_gruppe')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, '' as art, 0 as betrag limit 0
      - input: ref('morbirsa', 'grundlagenbescheide')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, '' as einheit, 0 as menge limit 0
      - input: ref('morbirsa', 'bescheidpositionen')
        format: sql
        rows: select 0 as vor_angleichung, 0 as angleichungsfaktor limit 0
      - input: ref('morbirsa', 'innovationsfonds')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 7 as anteil, 1113 as zuweisungen_nach_abzug
    expect:
      format: csv
      rows: |
        zeile,nummer,position,wert
        1,1,grundpauschale,1000
        2,5,krankengeld,70
        3,5b,krankengeld_44,80
        4,8,summe_sla,1070
        5,9,verwaltung,50
        6,,summe,1120
        7,,innovationsfonds,-7
        8,,zuweisungen_nach_abzug,1113

  - name: the_knappschaft_is_shown_its_own_rate_per_day_and_none_per_euro
    description: >-
      § 13 Abs. 2 RSAV, VB T.2: K is paid the average of 0.9 per day and nothing by its spending. A gets 0.5 and 0.02.
    model: erklaerung_bescheid
    given:
      - input: ref('morbirsa', 'positionen')
        format: sql
        rows: |
          select
            unnest([1, 2, 3]) as folge, 'satz' as art, null::text as nummer, null::text as teil_von, 'jahr' as bescheid,
            unnest(['verwaltung_je_tag', 'verwaltung_je_tag_knappschaft', 'verwaltung_je_euro']) as position,
            position as bezeichnung
      - input: ref('morbirsa', 'erklaerung_kassen')
        format: sql
        rows: |
          select
            'JA' as lauf, unnest(['A', 'K']) as betriebsnummer, true as mit_bescheid,
            betriebsnummer = 'K' as knappschaft, 100 as tage, 0 as tage_dmp, 1 as mitglieder
      - input: ref('morbirsa', 'kenngroessen')
        format: sql
        rows: |
          select
            'JA' as lauf, unnest([0.5, 0.9, 0.02]) as wert,
            unnest(['verwaltung_je_tag', 'verwaltung_je_tag_knappschaft', 'verwaltung_je_euro']) as name
      - input: ref('morbirsa', 'zuweisungen')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, '' as position, 0 as betrag limit 0
      - input: ref('morbirsa', 'jahresrechnung')
        format: sql
        rows: select 0 as berichtsjahr, '' as betriebsnummer, 0 as krankengeld_44, 0 as krankengeld_45 limit 0
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select '' as lauf, '' as gemeldet, '' as betriebsnummer limit 0
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 2021 as jahr
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'zuweisungen_je_gruppe')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, '' as art, 0 as betrag limit 0
      - input: ref('morbirsa', 'grundlagenbescheide')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, '' as einheit, 0 as menge limit 0
      - input: ref('morbirsa', 'bescheidpositionen')
        format: sql
        rows: select 0 as vor_angleichung, 0 as angleichungsfaktor limit 0
      - input: ref('morbirsa', 'innovationsfonds')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, 0 as anteil, 0 as zuweisungen_nach_abzug limit 0
    expect:
      format: csv
      rows: |
        betriebsnummer,position,wert
        A,verwaltung_je_tag,0.5
        A,verwaltung_je_euro,0.02
        K,verwaltung_je_tag_knappschaft,0.9
        K,verwaltung_je_euro,0
