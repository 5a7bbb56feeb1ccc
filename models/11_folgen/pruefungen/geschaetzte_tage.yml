models:
  - name: geschaetzte_tage
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 2, Satz 2, 4 RSAV: the estimated days that a Kasse reported unlawfully in a group. One row
      per Jahresausgleich, merged Kasse and group to be estimated.

unit_tests:
  - name: the_last_uncontested_report_grows_as_all_kassen_do
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 2, Satz 4 RSAV: all Kassen's days in H are now 11,000. A had 1,000 of 10,000, and its
      predecessor P in an earlier year 3 of 5,000. That makes 1,100 + 6.6 or 1,107, but A reports 1,500: 393 too many.
      In G, where all fell from 400 to 200, A had 100 and reports none, 50 too few. F is now empty at all Kassen, so no
      day is expected. The days of the correction have no part.
    model: geschaetzte_tage
    given:
      - input: source('morbirsa_eingabe', 'geschaetzte_gruppen')
        format: sql
        rows: |
          with t (betriebsnummer, risikogruppe, tage_damals, tage_gkv_damals) as (values
            ('A', 'H', 1000, 10000), ('P', 'H', 3, 5000), ('A', 'G', 100, 400), ('A', 'F', 9, 10)
          ) select *, 1 as tage_gkv from t
      - input: ref('morbirsa', 'besetzung')
        format: sql
        rows: |
          with t (betriebsnummer, risikogruppe, versichertentage) as (values
            ('A', 'H', 1500), ('B', 'H', 9500), ('B', 'G', 200)
          ) select *, 'JA' as lauf from t union all select 'A', 'H', 1400, 'KJA'
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, unnest(['A', 'P', 'B']) as gemeldet, unnest(['A', 'A', 'B']) as betriebsnummer
          union all select 'KJA', 'A', 'A'
      - input: ref('morbirsa', 'laeufe_folgen')
        format: sql
        rows: select 'JA' as lauf, true as mit_diagnosekorrektur, 'kassentage' as tage_aller_kassen_aus
          union all select 'KJA', false, 'kassentage'
    expect:
      format: csv
      rows: |
        betriebsnummer,risikogruppe,tage_erwartet,tage
        A,H,1107,393
        A,G,50,-50
        A,F,0,0
