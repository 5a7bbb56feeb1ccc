models:
  - name: bescheidposten_vorlaeufig
    description: >-
      VB F.1.b-g, F.2.a-b, H.1.b-g, H.2.a-b: the items of a Grundlagenbescheid's sums, before the Angleichung. One row
      per Bescheid, Kasse with insured, position and item; `anteil_grundpauschale` marks the Grundpauschalen of the AGG
      and AusAGG.

unit_tests:
  - name: the_agg_and_ausagg_each_carry_the_grundpauschalen_of_their_insured
    description: >-
      VB F.2.a, F.2.b: 10 heads draw 10 * 250 EUR. The 9 in an AGG carry 2,250 of that and the one abroad 250. The KAGG
      is the position krankengeld, and the BLG and DMP have no part in these sums. An item keeps 12 decimals. B has one
      head, in a WLG, and C has none.
    model: bescheidposten_vorlaeufig
    given:
      - input: ref('morbirsa', 'bescheidwerte')
        format: sql
        rows: |
          select 'GB1' as lauf, true as je_kopf, '_je_monat' as einheit, map {'grundpauschale_je_monat': 250} as werte
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'GB1' as lauf, unnest(['A', 'B', 'C']) as betriebsnummer, unnest([10, 1, 0]) as menge
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'gruppenposten')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, risikogruppe, art, menge, einheit, satz) as (values
            ('GB1', 'A', 'AGG0001', 'agg', 4, 'heads', -100), ('GB1', 'A', 'AGG0002', 'agg', 5, 'heads', -50),
            ('GB1', 'A', 'AusAGG0001', 'ausagg', 1, 'heads', -200), ('GB1', 'A', 'KAGG0001', 'kagg', 6, 'heads', 20),
            ('GB1', 'A', 'BLG0001', 'blg', 10, 'heads', 1), ('GB1', 'A', 'DMP', 'dmp', 2, 'heads', 12),
            ('GB1', 'B', 'WLG0001', 'wlg', 1, 'heads', -33.333333333333)
          ) from t
    expect:
      format: csv
      rows: |
        position,anteil_grundpauschale,menge,betrag
        grundpauschale,false,10,2500
        agg,false,4,-400
        agg,false,5,-250
        agg,true,9,2250
        ausagg,false,1,-200
        ausagg,true,1,250
        krankengeld,false,6,120
        grundpauschale,false,1,250
        wlg,false,1,-33.333333333333
        wlg,true,1,250
