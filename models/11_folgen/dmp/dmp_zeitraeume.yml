models:
  - name: dmp_zeitraeume
    description: >-
      § 15 Abs. 7, § 24 Abs. 3 RSAV: the part of the year in which an enrolment earns the DMP-Pauschale. One row per
      Jahresausgleich, enrolment and period with the Kasse; `von` is after `bis` where there is none.

unit_tests:
  - name: an_enrolment_survives_six_months_away_if_a_document_follows
    description: >-
      § 24 Abs. 3, § 15 Abs. 7 Satz 2 RSAV: three leave the Kasse after 31 January. KURZ returns on 1 August, after
      exactly six months, and counts again from that day until a Widerruf. LANG returns a day later, and OHNE has no
      document after returning: both end on 31 January, so their second period is empty. Six months from 31 May end with
      30 November, so MAI returns in time on 1 December, and SPAET a day too late. The rest have no later document.
      NAHT, enrolled since 2020, is never away, and its time with Kasse B is left aside. TAG is away for the one day
      after its enrolment begins, which ends it. VORHER left the day before it began, which does no harm.
    model: dmp_zeitraeume
    given:
      - input: ref('morbirsa', 'dmp_beginn')
        format: sql
        rows: |
          with t (einschreibung_id, pseudonym) as (values
            (1, 'KURZ'), (2, 'LANG'), (3, 'OHNE'), (4, 'MAI'), (5, 'SPAET'), (6, 'NAHT'), (7, 'TAG'), (8, 'VORHER')
          ) select *, 'JA' as lauf, 'A' as betriebsnummer, 'DM2' as programm,
            if(pseudonym = 'NAHT', date '2020-10-10', date '2021-01-10') as beginn from t
      - input: source('morbirsa_eingabe', 'dmp_zugehoerigkeit')
        format: sql
        rows: |
          with t (pseudonym, von, bis) as (values
            ('KURZ', date '2015-01-01', date '2021-01-31'), ('KURZ', date '2021-08-01', null),
            ('LANG', date '2015-01-01', date '2021-01-31'), ('LANG', date '2021-08-02', null),
            ('OHNE', date '2015-01-01', date '2021-01-31'), ('OHNE', date '2021-08-01', null),
            ('MAI', date '2015-01-01', date '2021-05-30'), ('MAI', date '2021-12-01', null),
            ('SPAET', date '2015-01-01', date '2021-05-30'), ('SPAET', date '2021-12-02', null),
            ('NAHT', date '2015-01-01', date '2021-01-31'), ('NAHT', date '2021-02-01', null),
            ('TAG', date '2015-01-01', date '2021-01-10'), ('TAG', date '2021-01-12', null),
            ('VORHER', date '2015-01-01', date '2021-01-09'), ('VORHER', date '2021-01-12', null)
          ) select 'A' as betriebsnummer, * from t union all select 'B', 'NAHT', date '2010-01-01', date '2014-12-31'
      - input: ref('morbirsa', 'dmp_dokumente')
        format: sql
        rows: |
          with t (einschreibung_id, datum) as (values
            (1, date '2021-08-01'), (2, date '2021-09-01'), (3, date '2021-01-10'), (4, date '2021-12-10'),
            (5, date '2021-12-10'), (6, date '2020-10-10'), (7, date '2021-01-10'), (8, date '2021-01-10')
          ) select *, false as vorbehalt from t
      - input: ref('morbirsa', 'dmp_enden')
        format: sql
        rows: select 1 as einschreibung_id, date '2021-11-30' as ende
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select 'JA' as lauf, 'A' as gemeldet, 'A' as betriebsnummer
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 2021 as jahr, 6 as dmp_unterbrechung_monate
    expect:
      format: csv
      rows: |
        pseudonym,von,bis
        KURZ,2021-01-10,2021-01-31
        KURZ,2021-08-01,2021-11-30
        LANG,2021-01-10,2021-01-31
        LANG,2021-08-02,2021-01-31
        OHNE,2021-01-10,2021-01-31
        OHNE,2021-08-01,2021-01-31
        MAI,2021-01-10,2021-05-30
        MAI,2021-12-01,2021-12-31
        SPAET,2021-01-10,2021-05-30
        SPAET,2021-12-02,2021-05-30
        NAHT,2021-01-01,2021-01-31
        NAHT,2021-02-01,2021-12-31
        TAG,2021-01-10,2021-01-10
        TAG,2021-01-12,2021-01-10
        VORHER,2021-01-10,2021-01-09
        VORHER,2021-01-12,2021-12-31
