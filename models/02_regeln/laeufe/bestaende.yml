models:
  - name: bestaende
    description: >-
      VB X: the deliveries of master data that the run reads. One row per delivery, with the Lauf whose Fusionsstand
      holds.

unit_tests:
  - name: a_threshold_between_two_days_needs_the_later
    description: >-
      FL 1.3.2.3, 1.6, 1.8, § 27 Abs. 1 Nr. 1 RSAV: a rule of at least 182.1 days is met by 183 days and not by 182. The
      leap year 2020 has 366 days.
    model: bestaende
    given:
      - input: ref('morbirsa', 'vorausschau_bilder')
        format: sql
        rows: |
          select '' as lauf, 0::tinyint as bestand_id, '' as satzart, 0::smallint as berichtsjahr, '' as meldung, '' as
          zeitraum, 0 as bis_quartal, false as folgejahr
      - input: ref('morbirsa', 'bestaende_je_lauf')
        format: sql
        rows: |
          select
            'JA' as lauf, 1 as lauf_id, 2 as bestand_id, 2020 as berichtsjahr, 'KM' as meldung, 'GJ' as zeitraum,
            true as ist_vorjahr, true as mit_diagnosen
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 3 as bestand_id, 2 as vorjahr_id
      - input: ref('morbirsa', 'beanstandete_versicherte')
        format: sql
        rows: select '' as lauf where false
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            182.1 as ausland_mindesttage, 182.1 as keg_mindesttage, 182.1 as emg_mindesttage, 91.1 as m2q_mindesttage,
            11.1 as kind_unter
    expect:
      format: csv
      rows: |
        kalendertage,ausland_mindesttage,keg_mindesttage,emg_mindesttage,m2q_mindesttage,kind_unter
        366,183,183,183,92,12
