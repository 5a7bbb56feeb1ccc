models:
  - name: hmg_steigerung
    description: >-
      § 19 Abs. 2-6 RSAV: each step of the exclusion of conspicuous HMG. One row per Lauf with a regression and HMG with
      a basis.

unit_tests:
  - name: of_the_fastest_growing_hmg_those_with_the_largest_volume_are_excluded
    description: >-
      § 19 Abs. 4-6 RSAV: of 59 HMG, 10 % are 5 and 5 % are 2. A to E grow fastest, so F is safe whatever its volume. A
      has 500 of 1,000,000 days, which does not exceed 0.05 %. B is exempt under Abs. 6. Of the rest, D (2,500 * 4) and
      E (2,000 * 2) have a larger volume than C (3,000 * 1). The AGG, other Läufe and an earlier round do not count.
    model: hmg_steigerung
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select 0.1 as ausschluss_anteil_steigerung, 1.5 as ausschluss_faktor_steigerung,
            0.0005 as ausschluss_mindestbesetzung, 0.05 as ausschluss_anteil_hmg
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, lauf = 'JA' as mit_hmg_ausschluss"}
      - {input: "ref('morbirsa', 'gruppen')", format: sql,
         rows: "select 'hmg' as art from range(59) union all select 'agg'"}
      - {input: "ref('morbirsa', 'kassentage')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, 1000000 as tage"}
      - input: source('morbirsa_eingabe', 'hmg_basis')
        format: sql
        rows: |
          select unnest(['A', 'B', 'C', 'D', 'E', 'F', 'G']) as hmg,
            unnest([100, 1000, 1000, 1000, 1000, 1000, 90000]) as versichertentage
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['A', 'B', 'C', 'D', 'E', 'F', 'G']) as risikogruppe,
            unnest([500, 4000, 3000, 2500, 2000, 1900, 90000]) as versichertentage
          union all select 'MA', 'G', 999999
      - input: ref('morbirsa', 'regression_alle_hmg')
        format: sql
        rows: |
          select 'JA' as lauf, true as letzte_runde, unnest(['A', 'B', 'C', 'D', 'E', 'F', 'G']) as risikogruppe,
            unnest([90, 90, 1, 4, 2, 90, 1]) as koeffizient
          union all values ('JA', false, 'C', 99), ('KJA', true, 'C', 99)
      - {input: "source('morbirsa_eingabe', 'hmg_ausnahmen')", format: sql, rows: "select 'B' as hmg"}
    expect:
      format: csv
      rows: |
        hmg,unter_den_hoechsten,ueber_mindestbesetzung,ausnahme,rang_volumen,ausgeschlossen
        A,true,false,false,,false
        B,true,true,true,,false
        C,true,true,false,3,false
        D,true,true,false,1,true
        E,true,true,false,2,true
        F,false,true,false,,false
        G,false,true,false,,false

  - name: growth_must_exceed_one_and_a_half_times_the_average
    description: >-
      § 19 Abs. 4 Satz 1, Abs. 5 Satz 2 RSAV: 3,005 days grow to 3,606, by 20 %. A's 30.1 % exceed 1.5 * 20 %, and B's
      30 % do not. D has lost its only day, E is too small, and F has no basis. So only A is excluded, although 5 % of
      40 HMG are 2. C is the fourth, and so just among the 10 %.
    model: hmg_steigerung
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select 0.1 as ausschluss_anteil_steigerung, 1.5 as ausschluss_faktor_steigerung,
            0.0005 as ausschluss_mindestbesetzung, 0.05 as ausschluss_anteil_hmg
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql,
         rows: "select 'JA' as lauf, true as mit_hmg_ausschluss"}
      - {input: "ref('morbirsa', 'gruppen')", format: sql, rows: "select 'hmg' as art from range(40)"}
      - {input: "ref('morbirsa', 'kassentage')", format: sql, rows: "select 'JA' as lauf, 1000000 as tage"}
      - input: source('morbirsa_eingabe', 'hmg_basis')
        format: sql
        rows: |
          select unnest(['A', 'B', 'C', 'D', 'E', 'F']) as hmg,
            unnest([1000, 1000, 1000, 1, 4, 0]) as versichertentage
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['A', 'B', 'C', 'E', 'F']) as risikogruppe,
            unnest([1301, 1300, 999, 6, 700]) as versichertentage
      - input: ref('morbirsa', 'regression_alle_hmg')
        format: sql
        rows: |
          select 'JA' as lauf, true as letzte_runde, unnest(['A', 'B', 'C']) as risikogruppe,
            unnest([1, 1, 1]) as koeffizient
      - {input: "source('morbirsa_eingabe', 'hmg_ausnahmen')", format: sql, rows: "select 'C' as hmg"}
    expect:
      format: csv
      rows: |
        hmg,steigerungsrate,durchschnittliche_steigerungsrate,ueber_durchschnitt,ausgeschlossen,unter_den_hoechsten
        A,0.301,0.2,true,true,true
        B,0.3,0.2,false,false,true
        C,-0.001,0.2,false,false,true
        D,-1,0.2,false,false,false
        E,0.5,0.2,true,false,true

  - name: the_rates_of_growth_have_12_decimals
    description: >-
      § 19 Abs. 4, 5 RSAV: from 300 to 400 days is a third, and with another HMG that stays at 800 days the average is a
      seventh. 5 % of 20 HMG are exactly one. H1 has the coefficient 0 and H3 none, so their volumes tie and the lower
      group is excluded.
    model: hmg_steigerung
    given:
      - {input: "ref('morbirsa', 'gruppen')", format: sql, rows: "select 'hmg' as art from range(20)"}
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['H1', 'H2', 'H3']) as risikogruppe, unnest([400, 800, 400]) as versichertentage
      - {input: "ref('morbirsa', 'kassentage')", format: sql, rows: "select 'JA' as lauf, 2000 as tage"}
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql,
         rows: "select 'JA' as lauf, true as mit_hmg_ausschluss"}
      - {input: "source('morbirsa_eingabe', 'hmg_basis')", format: sql,
         rows: "select unnest(['H1', 'H2', 'H3']) as hmg, unnest([300, 800, 300]) as versichertentage"}
      - {input: "source('morbirsa_eingabe', 'hmg_ausnahmen')", format: sql, rows: "select '' as hmg where false"}
      - {input: "ref('morbirsa', 'regression_alle_hmg')", format: sql,
         rows: "select 'JA' as lauf, 'H1' as risikogruppe, 0 as koeffizient, true as letzte_runde"}
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            0.05 as ausschluss_anteil_hmg, 0.1 as ausschluss_anteil_steigerung, 1.5 as ausschluss_faktor_steigerung,
            0.0005 as ausschluss_mindestbesetzung
    expect:
      format: csv
      rows: |
        hmg,steigerungsrate,durchschnittliche_steigerungsrate,ausgeschlossen
        H1,0.333333333333,0.142857142857,true
        H2,0,0.142857142857,false
        H3,0.333333333333,0.142857142857,false
