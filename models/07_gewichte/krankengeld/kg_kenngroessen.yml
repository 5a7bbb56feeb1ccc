models:
  - name: kg_kenngroessen
    description: >-
      ÄB IV Nr. 5, 6: the two refund factors and the Hundert-Prozent-Wert, which is over all insured. One row per Lauf.

unit_tests:
  - name: k_agg_and_k_emg_each_bear_their_own_refunds
    description: >-
      ÄB IV Nr. 5, 6: the K-AGG has 10 years at 700 € and refunds of 1,000 €, so 6 / 7. The K-EMG has 2 years at 300 €
      and refunds of 200 €, so 2 / 3. The Hundert-Prozent-Wert is (7,600 - 1,200) / 21,000. The excluded Kasse B,
      another year or Lauf and an earlier round do not count.
    model: kg_kenngroessen
    given:
      - {input: "ref('morbirsa', 'laeufe_gewichte')", format: sql,
         rows: "select unnest(['KG', 'JA']) as lauf, 2010 as berichtsjahr, lauf = 'KG' as krankengeld_regression"}
      - input: ref('morbirsa', 'kg_regression')
        format: sql
        rows: |
          from (values ('KG', 'KAGG1', 999, false), ('KG', 'KAGG1', 700, true), ('KG', 'KEMG1', 300, true))
            as t (lauf, risikogruppe, koeffizient, letzte_runde)
      - input: ref('morbirsa', 'kg_normalgleichungen')
        format: sql
        rows: |
          from (values ('KG', 'KAGG1', 'KAGG1', 3650), ('KG', 'KAGG1', 'KEMG1', 730), ('KG', 'KEMG1', 'KEMG1', 730))
            as t (lauf, gruppe_a, gruppe_b, tage)
      - {input: "ref('morbirsa', 'gruppen')", format: sql,
         rows: "select unnest(['KAGG1', 'KEMG1']) as risikogruppe, unnest(['kagg', 'kemg']) as art"}
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          from (values ('KG', 'A', false), ('KG', 'B', true), ('JA', 'A', false))
            as t (lauf, gemeldet, ausschluss_kg)
      - input: source('morbirsa_eingabe', 'sa43')
        format: sql
        rows: |
          from (values ('A', 2010, 1000, 200), ('A', 2009, 9, 9), ('B', 2010, 9, 9))
            as t (betriebsnummer, berichtsjahr, ekg_sonstige, ekg_erwerbsminderung)
      - {input: "ref('morbirsa', 'vollerhebung_summen')", format: sql,
         rows: "select 'KG' as lauf, 7600 as krankengeld, 21000 as tage_krankengeld"}
    expect:
      format: csv
      rows: |
        erstattungsfaktor_kagg,erstattungsfaktor_kemg,hundert_prozent_wert_kg
        0.857142857143,0.666666666667,0.304761904762
