models:
  - name: laeufe_ausgaben
    description: >-
      VB C.1, C.4, III, Q.1, Q.4, § 14 Abs. 3 Satz 2 RSAV: the Läufe that read spending per person, and how each treats
      it. One row per such Lauf.

unit_tests:
  - name: up_to_2020_the_krankengeld_for_children_is_standardised_too
    description: >-
      VB Q.5.b, § 269 Abs. 2 SGB V: where it is not paid in full, the Jahresausgleich counts it like the monthly
      procedure. C.4.a, III: only that sets off IVA. AIR is set off against Satzart 700, here the MA's, and never
      against 703. A Grundlagenbescheid reads no spending.
    model: laeufe_ausgaben
    given:
      - input: ref('morbirsa', 'ausgaben_zum_vergleich')
        format: sql
        rows: select '' as lauf, '' as meldung where false
      - {input: "ref('morbirsa', 'regel')", format: sql, rows: "select 0 as krankengeld_45_voll"}
      - {input: "ref('morbirsa', 'korrekturmeldungen')", format: sql,
         rows: "select 'KJA' as lauf, 2 as lauf_id, 2 as bestand_id, 'KM' as meldung, 'JA' as grundlage"}
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select *, 1 as lauf_id, 1 as bestand_id, if(lauf = 'MA', 'sa700', 'sa703') as ausgaben,
           2020 as berichtsjahr, 'EM' as ausgaben_meldung, false as krankengeld_regression, lauf = 'JA' as risikopool,
           verfahren = 'bekanntmachung' as vollerhebung from (values ('JA', 'jahresausgleich'),
           ('MA', 'bekanntmachung'), ('STA3', 'bekanntmachung'), ('GB1', 'grundlagenbescheid')) as t (lauf, verfahren)"}
    expect:
      format: csv
      rows: |
        lauf,meldung,mit_krankengeld_45,mit_iva,mit_air,faktoren_aus
        JA,EM,true,false,false,JA
        KJA,KM,true,false,false,JA
        MA,EM,true,true,true,MA
        STA3,EM,true,true,false,STA3
