sources:
  - name: eingabe
    description: >
      The input folder, read and typed by the model `lieferungen`. A table that was not delivered is empty.
      docs/inputs.md describes the columns.
    tables:
      - name: sa100
      - name: sa400
      - name: sa500
      - name: sa600
      - name: sa703
      - name: kassen
      - name: fusionen
      - name: kj1
      - name: sa701
      - name: sa821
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
