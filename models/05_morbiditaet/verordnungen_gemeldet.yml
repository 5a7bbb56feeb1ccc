models:
  - name: verordnungen_gemeldet
    description: >-
      FL 1.3.2.4.1: whether a prescription counts, and its Behandlungstage (BT). One row per prior year, input row and
      DxG that its ATC code belongs to.

unit_tests:
  - name: bt_are_packs_times_ddd_for_each_dxg_of_the_drug
    description: >-
      FL 1.3.2.4.1, § 7 Abs. 1 Satz 2 RSAV: 3 packs of 30.5 DDD are 91.5 BT, and 2 packs of 50 DDD are 100 BT in each of
      the drug's two DxG. A prescription does not count on the day before or after the year 2020, with a PZN that only
      another year knows, or for Q, who has a master record in another year only. A cancelled one keeps its negative BT.
    model: verordnungen_gemeldet
    given:
      - input: ref('morbirsa', 'verordnungen_gelesen')
        format: sql
        rows: |
          with t (pseudonym_text, verordnungsdatum, pzn, packungen) as (values
            ('P', date '2020-01-01', 'X', 3),
            ('P', date '2020-02-02', 'X', -1),
            ('P', date '2020-12-31', 'Y', 2),
            ('P', date '2019-12-31', 'X', 1),
            ('P', date '2021-01-01', 'X', 1),
            ('P', date '2020-03-31', 'Z', 1),
            ('Q', date '2020-04-01', 'X', 1)
          ) select *, 2020 as berichtsjahr, 3 as bestand_id, 'A' as betriebsnummer, 0 as pseudonym_nr from t
      - input: ref('morbirsa', 'pzn_regeln')
        format: sql
        rows: |
          with t (pzn, ddd_je_packung, dxg_id, erste_zeile) as (values
            ('X', 30.5, 1, true),
            ('Y', 50, 1, true),
            ('Y', 50, 2, false),
            ('Z', 10, 1, true)
          ) select *, if(pzn = 'Z', 5, 3) as bestand_id, 'A10' as atc from t
      - input: ref('morbirsa', 'verordnungen_storniert')
        format: sql
        rows: |
          select 3 as bestand_id, 0 as pseudonym_nr, 'P' as pseudonym_text, 'X' as pzn,
            date '2020-02-02' as verordnungsdatum, 1 as zeilen
      - input: ref('morbirsa', 'personen')
        format: sql
        rows: |
          with t (pseudonym, person_id, bestaende) as (values
            ('P', 1, rsa_fn.bestand_bit(3)),
            ('Q', 2, rsa_fn.bestand_bit(2))
          ) select *, null::integer as pseudonym_nr from t
    expect:
      format: csv
      rows: |
        pseudonym,verordnungsdatum,quartal,dxg_id,bt,befund,storniert
        P,2020-01-01,1,1,91.5,gueltig,false
        P,2020-02-02,1,1,-30.5,gueltig,true
        P,2020-12-31,4,1,100,gueltig,false
        P,2020-12-31,4,2,100,gueltig,false
        P,2019-12-31,4,1,30.5,anderes_jahr,false
        P,2021-01-01,1,1,30.5,anderes_jahr,false
        P,2020-03-31,1,,,pzn_unbekannt,false
        Q,2020-04-01,2,1,30.5,ohne_stammsatz,false
