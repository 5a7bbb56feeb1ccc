models:
  - name: leistungsposten_vorlaeufig
    description: >-
      VB T.1.a-d, T.6.f, FL 2.6.1, 2.6.3, § 18 Abs. 1 RSAV, § 269 Abs. 2 SGB V: the items for standardised spending and
      the BAS-Korrekturen, before the Korrekturfaktoren. One row per Lauf, Kasse, position and item; `bereich` is laokg
      or krankengeld.

unit_tests:
  - name: spending_is_the_grundpauschale_plus_the_zuschlaege
    description: >-
      VB T.1.a, T.1.b, T.6.f: 730 days draw 730 * 8 = 5,840 EUR of Grundpauschale, 730 * -3 = -2,190 for their AGG and
      730 * 0.05 = 36.50 for their BLG. 365 of them have an HMG at 10, and none has the other. A BAS-Korrektur of -40 is
      a position of its own, and so is a group that a variant adds.
    model: leistungsposten_vorlaeufig
    given:
      - input: ref('morbirsa', 'zahlungsgrundlagen')
        format: sql
        rows: |
          from (select 'JA' as lauf, 'A' as betriebsnummer, 0 as krankengeld, 0 as krankengeld_voll, -40 as
          bas_korrektur_laokg, 0 as bas_korrektur_krankengeld) join (select 'JA' as lauf, 'A' as betriebsnummer, 730 as
          tage) using (lauf, betriebsnummer)
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'JA' as lauf, 8 as grundpauschale_je_tag
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as krankengeld_ist_anteil
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'gruppenposten')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, risikogruppe, art, menge, einheit, satz) as (values
            ('JA', 'A', 'AGG0001', 'agg', 730, 'days', -3),
            ('JA', 'A', 'HMG0001', 'hmg', 365, 'days', 10),
            ('JA', 'A', 'HMG0002', 'hmg', 0, 'days', 20),
            ('JA', 'A', 'BLG0001', 'blg', 730, 'days', 0.05),
            ('JA', 'A', 'tarif=wahl', 'eigene', 365, 'days', -1)
          ) from t
    expect:
      format: csv
      rows: |
        bereich,position,schluessel,argumente,betrag
        laokg,grundpauschale,grundpauschale,[],5840
        laokg,agg,gruppe,[AGG0001],-2190
        laokg,hmg,gruppe,[HMG0001],3650
        laokg,hmg,gruppe,[HMG0002],0
        laokg,blg,gruppe,[BLG0001],36.50
        laokg,eigene,gruppe,[tarif=wahl],-365
        laokg,bas_korrektur_laokg,gegebener_betrag,[],-40
        krankengeld,krankengeld,krankengeld_anteilig,[],0
        krankengeld,krankengeld,krankengeld_voll,[],0

  - name: krankengeld_is_half_standardised_and_half_the_kasses_own
    description: >-
      VB T.1.c: half of 300 days * 2 EUR is 300. Of the Kasse's own 1,080 EUR, the 80 under § 45 SGB V are paid in full
      and the 1,000 under § 44 by half. A BAS-Korrektur of 1 EUR is a position of its own (T.1.d).
    model: leistungsposten_vorlaeufig
    given:
      - input: ref('morbirsa', 'zahlungsgrundlagen')
        format: sql
        rows: |
          from (select 'JA' as lauf, 'A' as betriebsnummer, 1080 as krankengeld, 80 as krankengeld_voll, 0 as
          bas_korrektur_laokg, 1 as bas_korrektur_krankengeld) join (select 'JA' as lauf, 'A' as betriebsnummer, 365 as
          tage) using (lauf, betriebsnummer)
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'JA' as lauf, 0 as grundpauschale_je_tag
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as krankengeld_ist_anteil
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'gruppenposten')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, risikogruppe, art, menge, einheit, satz) as (values
            ('JA', 'A', 'KAGG0001', 'kagg', 300, 'days', 2)
          ) from t
    expect:
      format: csv
      rows: |
        position,schluessel,argumente,betrag
        grundpauschale,grundpauschale,[],0
        krankengeld,gruppe,[KAGG0001],300
        krankengeld,krankengeld_anteilig,[],500
        krankengeld,krankengeld_voll,[],80
        bas_korrektur_krankengeld,gegebener_betrag,[],1
