models:
  - name: verrechnungen
    description: >-
      § 6 RSAV: claims set off against the monthly Zuweisungen, in equal parts. One row per claim and month; months
      above 12 lie in the next year.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_verrechnungen, arguments: {columns: [forderung, monat]}}
    columns:
      - name: lauf
        data_type: varchar
        description: The Bescheid that pays the month; the run's last one for a month that it does not pay.
        config: {meta: {unit: key}}
      - name: forderung
        data_type: varchar
        description: The claim.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: The Kasse as merged on the first of the month.
        config: {meta: {unit: key}}
      - name: monat
        data_type: tinyint
        description: The month; above 12 in the next year.
        config: {meta: {unit: month}}
      - name: rueckstand
        data_type: decimal(18, 2)
        description: What the plan leaves outstanding at the start of the month.
        config: {meta: {unit: EUR}}
      - name: tilgung
        data_type: decimal(18, 2)
        description: The month's part of the claim.
        config: {meta: {unit: EUR}}
      - name: zuschlag
        data_type: decimal(18, 2)
        description: The surcharge for spreading it.
        config: {meta: {unit: EUR}}
      - name: faellig
        data_type: decimal(18, 2)
        description: tilgung plus zuschlag.
        config: {meta: {unit: EUR}}
      - name: verrechnet
        data_type: decimal(18, 2)
        description: What the month's Zuweisung covers; empty if the run does not pay the month.
        config: {meta: {unit: EUR}}
      - name: ungedeckt
        data_type: decimal(18, 2)
        description: faellig less verrechnet.
        config: {meta: {unit: EUR}}
