models:
  - name: risikomerkmale
    description: >-
      VB R.1.a, R.4.a: the law's Risikomerkmale that a person has beside the AGG and the RGG. One row per Lauf, person
      and group.

unit_tests:
  - name: a_person_has_the_hmg_of_the_laufs_own_prior_year
    description: >-
      VB R.4.a, § 27 Abs. 1 Nr. 1 RSAV: Lauf 1 reads the prior year 3, so the HMG of another delivery does not count. A
      KEG and an EMG come on top.
    model: risikomerkmale
    given:
      - {input: "ref('morbirsa', 'laeufe_versicherte')", format: sql,
         rows: "select 1 as lauf_id, 3 as vorjahr_id"}
      - {input: "ref('morbirsa', 'hmg')", format: sql,
         rows: "from (values (3, 1, 'HMG0019'), (5, 1, 'HMG0020')) as t (bestand_id, person_id, hmg_id)"}
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          from (values (1, 1, null, 'EMG0001'), (1, 2, 'KEG0002', null)) as t (lauf_id, person_id, keg_id, emg_id)
    expect:
      format: csv
      rows: |
        person_id,gruppe_id
        1,HMG0019
        1,EMG0001
        2,KEG0002
