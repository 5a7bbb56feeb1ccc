models:
  - name: laeufe_besetzung
    description: >-
      VB F.2, H.2, T.1, X, § 15 RSAV: the Läufe that count days and insured per Kasse. One row per Lauf with a
      besetzung.

unit_tests:
  - name: only_a_bescheid_counts_insured_and_a_correction_keeps_the_dmp_days
    description: >-
      VB F.2, T.1, X Pos. 11b: a Bekanntmachung counts nobody per Kasse, the first Grundlagenbescheid counts heads, and
      the correction takes the DMP days of its Jahresausgleich. It alone reads the Vorsorge's Korrekturmeldung.
    model: laeufe_besetzung
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          with t (lauf, verfahren, zaehlung, grundlage, mit_besetzung) as (values
            ('MA', 'bekanntmachung', 'tage', 'GB1', false),
            ('GB1', 'grundlagenbescheid', 'koepfe', 'MA', true),
            ('JA', 'jahresausgleich', 'tage', null, true),
            ('KJA', 'korrektur', 'tage', 'JA', true)
          )
          select
            *, 1 as lauf_id, 2021 as berichtsjahr, 'EM' as meldung, 1 as bestand_id, false as besetzung_gegeben,
            lauf = 'JA' as mit_vorsorge
          from t
    expect:
      format: csv
      rows: |
        lauf,je_kopf,dmp_tage_aus,vorsorge_berichtigt
        GB1,true,GB1,false
        JA,false,JA,false
        KJA,false,JA,true

  - name: a_year_without_vorsorge_has_none_to_correct
    description: "§ 15 Abs. 1 RSAV, § 270 Abs. 4 Satz 3 SGB V: where no Lauf pays for Vorsorge, the correction reads none."
    model: laeufe_besetzung
    given:
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select 'KJA' as lauf, 'korrektur' as verfahren, 'tage' as zaehlung, 'JA' as grundlage, 1 as lauf_id,
           true as mit_besetzung, 2021 as berichtsjahr, 'KM' as meldung, 1 as bestand_id, false as besetzung_gegeben,
           false as mit_vorsorge"}
    expect:
      rows: [{lauf: KJA, vorsorge_berichtigt: false}]
