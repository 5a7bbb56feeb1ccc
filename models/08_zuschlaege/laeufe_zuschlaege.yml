models:
  - name: laeufe_zuschlaege
    description: >-
      VB B, D, III, P, R, IX, X: where each Lauf gets its key figures and its Zu- und Abschläge. One row per Lauf.

unit_tests:
  - name: each_lauf_has_one_origin_of_its_key_figures_and_zuschlaege
    description: >-
      VB B, III, P: the forecast, the KV 45 or the KJ1. D, R, IX: a Bescheid takes its Bekanntmachung's Zuschläge, and
      a correction those of its Jahresausgleich. T.6: only the Jahresausgleich's regression gives BLG.
    model: laeufe_zuschlaege
    given:
      - {input: "ref('morbirsa', 'freigabe_besetzung')", format: sql, rows: "select 1"}
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select *, 1 as lauf_id, 2021 as jahr, 2021 as berichtsjahr, lauf in ('STA3', 'JA') as istwerte,
           lauf = 'JA' as zuschlaege, false as zuschlaege_gegeben, lauf = 'GB1' as ist_gb, lauf like '%JA' as zahlungen,
           lauf in ('MA', 'STA3', 'JA') as regression, zahlungen as mit_blg
           from (values ('MA', 'bekanntmachung', null), ('STA3', 'bekanntmachung', null), ('GB1', 'grundlagenbescheid',
           'MA'), ('JA', 'jahresausgleich', null), ('KJA', 'korrektur', 'JA')) as t (lauf, verfahren, grundlage)"}
    expect:
      format: csv
      rows: |
        lauf,kenngroessen_aus,zuschlaege_aus,berechnet_blg,vorsorge_aus
        MA,prognose,,false,
        STA3,kv45,,false,
        GB1,,bekanntmachung,false,
        JA,kj1,gewichte,true,JA
        KJA,,jahresausgleich,false,JA
