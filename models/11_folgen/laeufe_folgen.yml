models:
  - name: laeufe_folgen
    description: >-
      § 18, § 20, § 21, § 23, § 26 RSAV: the Jahresausgleich and its correction, with what follows from each. One row
      per Jahresausgleich, and per correction with payments.

unit_tests:
  - name: what_follows_from_a_jahresausgleich_depends_on_whether_it_pays
    description: >-
      § 20, § 21, § 23 RSAV: the audits go with the Jahresausgleich even if it only groups, as J0 does. Valuing
      diagnoses and the Innovationsfonds need payments. A correction takes the days of all Kassen as its Jahresausgleich
      does, and a Grundlagenbescheid has none of this.
    model: laeufe_folgen
    given:
      - {input: "ref('morbirsa', 'freigabe_eingabe')", format: sql, rows: "select 1"}
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select *, 1 as bestand_id, lauf like 'J%' as ist_ja, lauf like '%JA' as zahlungen,
           lauf = 'JA' as zuschlaege_gegeben
           from (values ('JA', null), ('KJA', 'JA'), ('J0', null), ('GB1', null)) as t (lauf, grundlage)"}
    expect:
      format: csv
      rows: |
        lauf,jahresausgleich,mit_diagnosekorrektur,mit_innovationsfonds,tage_aller_kassen_aus
        JA,true,true,true,rsav_werte
        KJA,false,false,true,rsav_werte
        J0,true,false,false,kassentage
