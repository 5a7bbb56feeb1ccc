sources:
  - name: morbirsa_eingabe
    # As `eigene_datenbank` (macros/projekt/schemas.sql) decides it for the models
    schema: >-
      {{ 'eingabe' if project_name == 'morbirsa' and target.database == 'morbirsa' and not var('input_schema', '')
      else target.schema ~ '_morbirsa_eingabe' }}
    description: >
      The input folder, read and typed by the model `lieferungen`. A table that was not delivered is empty.
      docs/inputs.md describes the columns.
    tables:
      - name: sa100
      - name: sa110
      - name: sa111
      - name: sa400
      - name: sa500
      - name: sa600
      - name: sa700
      - name: sa703
      - name: kassen
      - name: fusionen
      - name: kj1
      - name: sa701
      - name: sa821
      - name: sa43
      - name: km1
      - name: km6
      - name: km7
      - name: kv45
      - name: prognose
      - name: parameter
      - name: hmg_basis
      - name: hmg_ausnahmen
      - name: icd_meta
      - name: icd_dxg
      - name: dxg
      - name: hierarchie
      - name: dxg_atc
      - name: pzn
      - name: kreis_rgg
      - name: besetzung
      - name: gewichtungsfaktoren
      - name: zuschlaege
      - name: kenngroessen
      - name: risikopool
      - name: blg_zuschlaege
      - name: bas_korrekturen
      - name: kj1_konten
      - name: kontenzuordnung
      - name: rsav_werte
      - name: forderungen
      - name: vorsorge
      - name: vorsorge_leistungen
      - name: vorsorge_stufen
      - name: dmp_einschreibungen
      - name: dmp_dokumentationen
      - name: dmp_zugehoerigkeit
      - name: stichproben
      - name: beanstandete_diagnosen
      - name: zusatzbeitraege
      - name: zulassungsantraege
      - name: herkunft
      - name: regeln
      - name: regeln_sonderfaelle
      - name: regeln_risikogruppen
      - name: regeln_laeufe
