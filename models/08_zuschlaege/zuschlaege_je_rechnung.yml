models:
  - name: zuschlaege_je_rechnung
    description: >-
      VB D.5.c, D.5.d.i, D.6.c.i, R.5.c-d, R.6.c, FL 2.5.6-2.5.8: Zu- und Abschläge, per month in a Bekanntmachung and
      else per day. One row per Lauf, calculation and group.

unit_tests:
  - name: only_age_groups_get_the_erhoehungsbetrag_and_lose_the_grundpauschale
    description: >-
      VB R.5.c-d, R.6.c: every group has weight 0.5, which is worth 4 €. The AGG gets 4 * 1.125 + 0.2 - 9, the AusAGG 4
      * 0.5 + 0.2 - 9, and the HMG 4 * 1.125. The KAGG gets 0.5 * 0.6, untouched by the cap.
    model: zuschlaege_je_rechnung
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'gewichte')
        format: sql
        rows: |
          select 'JA' as lauf, 'endgueltig' as rechnung,
            unnest(['AGG0001', 'AusAGG0001', 'HMG001', 'KAGG0001']) as risikogruppe,
            unnest(['agg', 'ausagg', 'hmg', 'kagg']) as art,
            null as regressionskoeffizient, 0.5 as gewichtungsfaktor
      - input: ref('morbirsa', 'zuschlagsfaktoren')
        format: sql
        rows: |
          select 'JA' as lauf, 'endgueltig' as rechnung, 8 as euro_je_gewicht, 0.6 as euro_je_gewicht_kg,
            0.5 as faktor_ausland, 1.125 as faktor_inland, 0 as erhoehung_davor, 0.2 as erhoehung_danach,
            9 as grundpauschale
    expect:
      format: csv
      rows: |
        risikogruppe,zu_abschlag
        AGG0001,-4.3
        AusAGG0001,-6.8
        HMG001,4.5
        KAGG0001,0.3

  - name: the_risikozuschlag_is_rounded_before_the_grundpauschale_is_taken_off
    description: >-
      VB R.5.d.i, R.5.d.ii, Vorbemerkungen: 1.0000000000005 € are announced as 1.000000000001 €, which less 2 € are
      -0.999999999999 €. Rounded only at the end they would be -1 €. The KAGG's half of 2 / 7 € has 12 decimals too
      (R.6.c).
    model: zuschlaege_je_rechnung
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'gewichte')
        format: sql
        rows: |
          select
            'JA' as lauf, 'endgueltig' as rechnung, unnest(['AGG0001', 'KAGG0001']) as risikogruppe,
            unnest(['agg', 'kagg']) as art, 1 as regressionskoeffizient, 0.5 as gewichtungsfaktor
      - input: ref('morbirsa', 'zuschlagsfaktoren')
        format: sql
        rows: |
          select
            'JA' as lauf, 'endgueltig' as rechnung, 2.000000000001 as euro_je_gewicht, 0 as erhoehung_davor,
            1 as faktor_ausland, 1 as faktor_inland, 0 as erhoehung_danach, 2 as grundpauschale,
            2 / 7 as euro_je_gewicht_kg
    expect:
      format: csv
      rows: |
        risikogruppe,zu_abschlag
        AGG0001,-0.999999999999
        KAGG0001,0.142857142857
