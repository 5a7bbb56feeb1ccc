models:
  - name: bescheidwerte
    description: >-
      VB F.1.a, H.1.a, X: the announced values that a Grundlagenbescheid uses, from its Bekanntmachung or given. One row
      per Bescheid.

unit_tests:
  - name: a_bescheid_takes_either_the_values_of_its_bekanntmachung_or_the_given_ones
    description: >-
      VB F.1.a, H.1.a, J.1: GB1 counts 10 heads for a month. GB3H1 counts 362 days of 181, so 2 insured for 6 months,
      and its value is given, to 12 decimals. GB4 has 3 insured for 12 months, and its factors are fixed.
    model: bescheidwerte
    given:
      - input: ref('morbirsa', 'laeufe_abschlag')
        format: sql
        rows: |
          select *, lauf != 'JA' as mit_bescheid, lauf = 'GB1' as je_kopf, lauf = 'GB4' as faktoren_eins from (values
            ('GB1', 'MA', false, 182, 6), ('GB3H1', 'MA', true, 181, 6), ('GB4', 'NEU', false, 365, 12),
            ('JA', null, false, 365, 12)
          ) as t (lauf, bekanntmachung, werte_gegeben, berichtstage, berichtsmonate)
      - input: ref('morbirsa', 'bekanntmachung')
        format: sql
        rows: |
          pivot (select unnest(['MA', 'NEU']) as lauf, 'grundpauschale_je_tag' as name, unnest([8, 9]) as wert)
          on name in (
            grundpauschale_je_monat, grundpauschale_je_tag, grundpauschale_je_jahr, hundert_prozent_wert,
            verwaltung_je_monat, verwaltung_je_tag, verwaltung_je_euro, satzung_ermessen_je_monat,
            satzung_ermessen_je_tag, dmp_pauschale_je_monat, dmp_pauschale_je_tag, anpassung_je_mitglied,
            erhoehungsbetrag, erhoehungsbetrag_je_monat, erhoehungsbetrag_je_jahr, aufteilungsfaktor_laokg,
            aufteilungsfaktor_zua_laokg, aufteilungsfaktor_kg
          ) using max(wert)
      - {input: "ref('morbirsa', 'zuweisungsanteile')", format: sql,
         rows: "select '' as lauf, '' as art, 0 as regressionsanteil, 0 as zuweisungsanteil where false"}
      - {input: "ref('morbirsa', 'gegebene_werte')", format: sql,
         rows: "select unnest(['GB1', 'GB3H1']) as lauf, 'grundpauschale_je_tag' as name, 7.123456789012 as wert"}
      - {input: "ref('morbirsa', 'kassentage')", format: sql,
         rows: "select unnest(['GB1', 'GB3H1', 'GB4', 'JA']) as lauf, unnest([10, 362, 1095, 1095]) as menge"}
    expect:
      rows:
        - {lauf: GB1, faktoren_berechnet: true, monate: 10, werte: "{grundpauschale_je_tag=8}"}
        - {lauf: GB3H1, faktoren_berechnet: false, monate: 12, werte: "{grundpauschale_je_tag=7.123456789012}"}
        - {lauf: GB4, faktoren_berechnet: false, monate: 36, werte: "{grundpauschale_je_tag=9}"}
