models:
  - name: icd_schreibweisen
    description: >-
      FL 1.1: technique. Each way in which the input spells an ICD code, numbered, so that a code is cleaned once and
      not per row. One row per spelling.

unit_tests:
  - name: a_qualifier_and_a_side_are_no_part_of_the_code
    description: >-
      FL 1.1, 1.3.2.1 a: G, V, Z and A after a code are its qualifier, and L, R and B its side. The letter that begins a
      code is neither, and an unknown suffix stays, so that the code is counted as unknown.
    model: icd_schreibweisen
    given:
      - {input: "ref('morbirsa', 'freigabe_eingabe')", format: sql, rows: select true as freigegeben}
      - input: source('morbirsa_eingabe', 'sa600')
        format: sql
        rows: select unnest(['K101G', 'm16.1 l', 'M16.1 RV', 'E11.30+ gesichert links', 'G20', 'I10.-Z', 'A10Q']) as icd
      - {input: "source('morbirsa_eingabe', 'sa500')", format: sql, rows: "select 'H36.0* B' as icd"}
    expect:
      rows:
        - {kode: K101, qualifizierung: G, stern: false}
        - {kode: M161, qualifizierung: "", stern: false}
        - {kode: M161, qualifizierung: V, stern: false}
        - {kode: E1130, qualifizierung: G, stern: false}
        - {kode: G20, qualifizierung: "", stern: false}
        - {kode: I10, qualifizierung: Z, stern: false}
        - {kode: A10Q, qualifizierung: "", stern: false}
        - {kode: H360, qualifizierung: "", stern: true}
