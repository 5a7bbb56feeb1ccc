models:
  - name: qualitaet_klassifikation
    description: >-
      FL 1.3.2.4, 1.4, § 19 Abs. 4 RSAV: gaps in the classification. One row per Lauf, table and reason.

unit_tests:
  - name: a_gap_in_the_classification_concerns_the_laeufe_that_use_it
    description: >-
      FL 1.4, 1.3.2.4, § 19 Abs. 4 RSAV: H1 dominates H2 and H2 dominates H3, but H1 and H3 are no pair. D1 and D2 need
      prescriptions and have no ATC code. Neither matters to KG, which does not group. Only the JA excludes HMG, and H2
      has no basis for that. H3 needs none, as it has no days.
    model: qualitaet_klassifikation
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          with t (lauf, gruppierung, regression, ist_ja) as (values
            ('MA', true, true, false), ('JA', true, true, true), ('KG', false, false, false)
          ) from t
      - {input: "ref('morbirsa', 'regel')", format: sql, rows: "select 0.05 as ausschluss_anteil_hmg"}
      - input: ref('morbirsa', 'hierarchiepaare')
        format: sql
        rows: select unnest(['H1', 'H2']) as dominant, unnest(['H2', 'H3']) as dominiert
      - input: ref('morbirsa', 'dxg_regeln')
        format: sql
        rows: |
          with t (dxg, mit_arzneimittel, sonderfall) as (values
            ('D1', true, null), ('D2', false, 3), ('D3', false, 4), ('D4', true, 1)
          ) from t
      - input: source('morbirsa_eingabe', 'dxg_atc')
        format: sql
        rows: select 'D4' as dxg
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select unnest(['H1', 'H2', 'H3', 'A1']) as risikogruppe, unnest(['hmg', 'hmg', 'hmg', 'agg']) as art
      - input: ref('morbirsa', 'mengen')
        format: sql
        rows: select 'JA' as lauf, unnest(['H1', 'H2', 'A1']) as risikogruppe
      - input: source('morbirsa_eingabe', 'hmg_basis')
        format: sql
        rows: select unnest(['H1', 'H2']) as hmg, unnest([1, 0]) as versichertentage
    expect:
      format: csv
      rows: |
        lauf,tabelle,anzahl
        MA,hierarchie,1
        JA,hierarchie,1
        MA,dxg_atc,2
        JA,dxg_atc,2
        JA,hmg_basis,1
