models:
  - name: messwerte_luecken
    description: >-
      § 7 Abs. 1 RSAV: what a table lacks altogether: a run of insured, or a chapter of codes. One row per Lauf,
      delivery, Kasse, and run or chapter.

unit_tests:
  - name: a_run_without_rows_counts_only_if_chance_would_not_give_it
    description: >-
      § 7 Abs. 1 RSAV: of 1,000 insured every second has outpatient diagnoses, but none of the last 100; with the one
      before, a run of 101. Chance gives it with 1,000 * 0.5^101. The runs of 19 without a hospital diagnosis are usual.
      The chapter F has a fifth of the catalogue's codes, so 10 of the 50 reported would fall to it.
    model: messwerte_luecken
    given:
      - input: ref('morbirsa', 'probe_lieferungen')
        format: sql
        rows: |
          select *, ['JA'] as laeufe, '' as bezug, 0 as davor_id, 1 as bestand_id, 'GJ' as zeitraum
          from (values (5, 'sa500'), (6, 'sa600')) as t (lieferung_id, tabelle)
      - input: ref('morbirsa', 'probe_personen')
        format: sql
        rows: |
          select
              lieferung_id, 'A' as betriebsnummer, stelle, md5(stelle::text) as pseudonym,
              if(lieferung_id = 6, stelle % 2 = 0 and stelle < 900, stelle % 20 = 0)::integer as zeilen
          from range(1000) as t (stelle), range(5, 7) as u (lieferung_id)
      - {input: "ref('morbirsa', 'probe_versicherte')", format: sql,
         rows: "select 1 as stamm_id, '' as betriebsnummer, 1 as stelle, '' as pseudonym, false as bleibt"}
      - {input: "ref('morbirsa', 'probe_meldungen')", format: sql,
         rows: "select 6 as lieferung_id, 'A' as betriebsnummer, 'E1' as kode from range(50)"}
      - {input: "ref('morbirsa', 'icd_regeln')", format: sql,
         rows: "select 1 as bestand_id, unnest(['E01', 'E11', 'E21', 'E31', 'F01']) as kode, 1 as anlage_1"}
      - {input: "ref('morbirsa', 'pzn_regeln')", format: sql,
         rows: "select 1 as bestand_id, 'A' as atc, 1 as dxg_id, true as erste_zeile"}
    expect:
      rows:
        - {tabelle: sa600, teil: null, zaehler: 101, nenner: 1000}
        - {tabelle: sa600, teil: E*, zaehler: 50, nenner: 40}
        - {tabelle: sa600, teil: '*1', zaehler: 50, nenner: 50}
        - {tabelle: sa600, teil: F*, zaehler: 0, nenner: 10}
