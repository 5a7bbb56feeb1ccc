models:
  - name: kg_gewichte
    description: >-
      ÄB IV Nr. 7: the Gewichtungsfaktoren from the Krankengeld regression. One row per Lauf and K-AGG or K-EMG.

unit_tests:
  - name: a_weight_is_the_coefficient_over_a_years_krankengeld_net_of_refunds
    description: >-
      ÄB IV Nr. 7: 700 / (0.3 * 365) * 0.8 for the K-AGG, and 300 / (0.3 * 365) * 0.5 for the K-EMG. An earlier round
      does not count, and an empty group has 0.
    model: kg_gewichte
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'kg_kenngroessen')
        format: sql
        rows: |
          select 'KG' as lauf, 0.3 as hundert_prozent_wert_kg, 365 as kalendertage, 0.8 as erstattungsfaktor_kagg,
            0.5 as erstattungsfaktor_kemg
      - {input: "ref('morbirsa', 'gruppen')", format: sql,
         rows: "select unnest(['KAGG1', 'KAGG2', 'KEMG1', 'AGG1']) as risikogruppe, lower(risikogruppe[:-2]) as art"}
      - input: ref('morbirsa', 'kg_regression')
        format: sql
        rows: |
          from (values ('KG', 'KAGG1', 999, false), ('KG', 'KAGG1', 700, true), ('KG', 'KEMG1', 300, true))
            as t (lauf, risikogruppe, koeffizient, letzte_runde)
    expect:
      format: csv
      rows: |
        risikogruppe,gewichtungsfaktor
        KAGG1,5.114155251142
        KAGG2,0
        KEMG1,1.369863013699
