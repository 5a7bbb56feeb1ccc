models:
  - name: deckungsquoten
    description: >-
      VB R.1.b, T.1: expected over actual spending. One row per Jahresausgleich or Lauf with a regression, Merkmal and
      value.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_deckungsquoten, arguments: {columns: [lauf, merkmal, auspraegung]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: text}}
      - name: merkmal
        data_type: varchar
        description: A Merkmal, ausgabenklasse, zuweisungsklasse or kasse.
        config: {meta: {unit: text}}
      - name: auspraegung
        data_type: varchar
        description: >-
          The AGG; the number of HMG after the hierarchy, excluded ones among them (up to 10+); the Land's two digits or
          unbekannt; 1 for the deceased and 0 for the others; the lower bound of the class in euros; or the Betriebsnummer.
        config: {meta: {unit: text}}
      - name: versicherte
        data_type: bigint
        description: Persons in the regression; null for a Kasse.
        config: {meta: {unit: persons}}
      - name: versichertentage
        data_type: bigint
        description: Insured days.
        config: {meta: {unit: days}}
      - name: ausgaben
        data_type: decimal(18, 2)
        description: >-
          The spending that the regression explains; for a Kasse, its Leistungsausgaben in KJ1 less the DMP-Pauschale
          for Leistungen. Without a regression, that of `deckungsbeitraege`.
        config: {meta: {unit: EUR}}
      - name: deckung
        data_type: decimal(18, 2)
        description: >-
          The regression's prediction; for a Kasse, its Zuweisungen for spending with Krankengeld and Risikopool.
          Without a regression, `zuweisung` of `deckungsbeitraege` stands for the prediction, and all rows include the
          estimate for joiners.
        config: {meta: {unit: EUR}}
      - name: deckungsquote
        data_type: decimal(18, 6)
        description: deckung over ausgaben; null without spending.
        config: {meta: {unit: ratio}}

unit_tests:
  - name: a_deckungsquote_is_that_of_the_amounts_in_cents
    description: >-
      VB T.1, R.1.b: the Kasse gets 90.126 € for a KJ1 of 101.26 € less 10 DMP days at 0.1 €. Its one cell of the
      regression predicts 30.014 € for 40.026 €.
    model: deckungsquoten
    given:
      - input: ref('morbirsa', 'zugangsschaetzung')
        format: sql
        rows: select '' as lauf, '' as betriebsnummer, 0 as betrag_gruppen where false
      - input: ref('morbirsa', 'deckungsbeitraege')
        format: sql
        rows: |
          select '' as lauf, '' as merkmal, '' as auspraegung, 0 as versicherte, 0 as versichertentage, 0 as ausgaben, 0
          as zuweisung, 0 as zugangsschaetzung where false
      - input: ref('morbirsa', 'varianten_deckung')
        format: sql
        rows: |
          select '' as lauf, '' as variante, '' as stichprobe, '' as merkmal, '' as auspraegung, 0 as versicherte,
            0 as versichertentage, 0 as ausgaben, 0 as deckung where false
      - {input: "ref('morbirsa', 'modellvarianten')", format: sql,
         rows: "select 'geltend' as variante, true as gezahlt"}
      - input: ref('morbirsa', 'guete_zellen')
        format: sql
        rows: |
          select
            1 as lauf_id, 1 as agg_id, 12 as anzahl_hmg, 5 as land, 1 as versicherte, 365 as versichertentage,
            40.026 as ausgaben, 30.014 as vorhersage, true as verstorben, 0 as ausgabenklasse, 0 as zuweisungsklasse
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 1 as lauf_id, true as regression, true as ist_ja
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select 1 as gruppe_id, 'AGG0001' as risikogruppe
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 90.126 as betrag
      - input: ref('morbirsa', 'kassenwerte')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 101.26 as leistungsausgaben
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 365 as tage, 10 as tage_dmp
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'JA' as lauf, 0.1 as dmp_leistung_je_tag
    expect:
      format: csv
      rows: |
        merkmal,auspraegung,ausgaben,deckung,deckungsquote
        agg,AGG0001,40.03,30.01,0.749688
        anzahl_hmg,10+,40.03,30.01,0.749688
        land,05,40.03,30.01,0.749688
        verstorben,1,40.03,30.01,0.749688
        ausgabenklasse,0,40.03,30.01,0.749688
        zuweisungsklasse,0,40.03,30.01,0.749688
        kasse,A,100.26,90.13,0.898963
