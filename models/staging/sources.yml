sources:
  - name: eingabe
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
      - name: herkunft
      - name: regeln
      - name: regeln_sonderfaelle
      - name: regeln_risikogruppen
      - name: regeln_laeufe
