models:
  - name: zeitraeume
    description: >-
      VB K, M.1, N.1, O.1, § 18 Abs. 4 RSAV: every month or longer period for which some Lauf of the year fixes an
      amount, first as an instalment and then as a correction. One row per Lauf, kind and period.

unit_tests:
  - name: a_statistic_that_lacks_march_falls_back_on_february_by_itself
    description: >-
      VB M.1: January takes December (month 0) and February. March takes the KM1 of March, but the KM7 of February, as
      that of March is not there yet. The instalment of April needs it (L.5) and is left out.
    model: zeitraeume
    given:
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 1 as abschlag_monate_zurueck
      - input: ref('morbirsa', 'alle_laeufe')
        format: sql
        rows: |
          select
            'GB2' as lauf, 2021 as jahr, 2 as folge, 'grundlagenbescheid' as verfahren, 'koepfe' as zaehlung,
            date '2021-04-01' as fusionsstand, 3 as abschlag_von, 4 as abschlag_bis, 1 as korrektur_von,
            3 as korrektur_bis
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'GB2' as lauf, true as ist_gb, false as zahlungen
      - input: ref('morbirsa', 'monatsstatistik')
        format: sql
        rows: select unnest([0, 1, 2, 3]) as monat, 100 as versicherte, unnest([5, 5, 5, null]) as dmp_versicherte
    expect:
      rows:
        - {art: abschlag, von: 3, quellen: "[2]", quellen_dmp: "[2]", berechnet: true}
        - {art: abschlag, von: 4, quellen: "[3]", quellen_dmp: "[3]", berechnet: false}
        - {art: korrektur, von: 1, quellen: "[0, 2]", quellen_dmp: "[0, 2]", berechnet: true}
        - {art: korrektur, von: 2, quellen: "[2]", quellen_dmp: "[2]", berechnet: true}
        - {art: korrektur, von: 3, quellen: "[3]", quellen_dmp: "[2]", berechnet: true}

  - name: an_instalment_rests_on_the_month_before_last_or_else_on_the_month_before
    description: >-
      § 17 Abs. 1 Satz 3 RSAV: KM1 has December (month 0) and January. February takes December, and March January.
      January lacks November, so December stands in. April has neither February nor March.
    model: zeitraeume
    given:
      - {input: "ref('morbirsa', 'regel')", format: sql, rows: "select 2 as abschlag_monate_zurueck"}
      - input: ref('morbirsa', 'alle_laeufe')
        format: sql
        rows: |
          select
            'GB1' as lauf, 2024 as jahr, 1 as folge, 'grundlagenbescheid' as verfahren, 'koepfe' as zaehlung,
            date '2023-11-15' as fusionsstand, 1 as abschlag_von, 4 as abschlag_bis, null::int as korrektur_von,
            null::int as korrektur_bis
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select 'GB1' as lauf, true as ist_gb, false as zahlungen"}
      - {input: "ref('morbirsa', 'monatsstatistik')", format: sql,
         rows: "select unnest([0, 1]) as monat, 100 as versicherte, 5 as dmp_versicherte"}
    expect:
      rows:
        - {von: 1, quellen: "[0]", ersatzweise: true, berechnet: true}
        - {von: 2, quellen: "[0]", ersatzweise: false, berechnet: true}
        - {von: 3, quellen: "[1]", ersatzweise: false, berechnet: true}
        - {von: 4, quellen: "[2]", ersatzweise: false, berechnet: false}
