models:
  - name: offene_forderungen
    description: >-
      § 6 Abs. 2 RSAV, § 272b Abs. 2, § 273 Abs. 6 SGB V: the claims to be set off, each with the surcharge and the time
      limit of its section. One row per claim.

unit_tests:
  - name: each_claim_has_the_terms_of_its_section
    description: >-
      § 6 Abs. 2 RSAV, § 273 Abs. 6, § 272b Abs. 2 SGB V: only a claim that is spread bears the surcharge, and the levy
      never does. A Kasse that owes no levy has no claim, and one that owes a cent has.
    model: offene_forderungen
    given:
      - input: source('morbirsa_eingabe', 'forderungen')
        format: sql
        rows: |
          with t (forderung, monate, nach_273) as (values ('SOFORT', 1, false), ('VERTEILT', 2, false), ('LANG', 20, true))
          select *, 'A' as betriebsnummer, 100 as betrag, 1 as erster_monat from t
      - input: ref('morbirsa', 'reservenabgabe')
        format: sql
        rows: |
          select unnest(['A', 'B', 'C']) as betriebsnummer, unnest([90, 0, 0.01]) as betrag,
            4 as erster_monat, 9 as monate
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: |
          select
            0.005 as verrechnung_zuschlag, 6 as verrechnung_hoechstmonate, 0.007 as verrechnung_zuschlag_273,
            24 as verrechnung_hoechstmonate_273
    expect:
      format: csv
      rows: |
        forderung,zuschlagssatz,hoechstmonate
        SOFORT,0,6
        VERTEILT,0.005,6
        LANG,0.007,24
        Reservenabgabe A,0,9
        Reservenabgabe C,0,9
