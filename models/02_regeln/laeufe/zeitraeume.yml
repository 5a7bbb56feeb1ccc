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
