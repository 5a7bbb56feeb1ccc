models:
  - name: zuweisungen
    description: >-
      VB T.1-T.6, IX, § 18 Abs. 3 RSAV: the Zuweisungen of the Jahresausgleich and of its correction, each position
      rounded to cents. One row per Lauf, Kasse and position.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_zuweisungen, arguments: {columns: [lauf, betriebsnummer, position]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: position
        data_type: varchar
        description: >-
          The line of the Bescheid, such as grundpauschale, hmg or risikopool. The lines add up; none is a subtotal.
        config: {meta: {unit: key}}
      - name: betrag
        data_type: decimal(18, 2)
        description: The amount for the Ausgleichsjahr, in whole cents.
        config: {meta: {unit: EUR}}

unit_tests:
  - name: a_position_is_rounded_once_and_halves_go_away_from_zero
    description: >-
      VB T: 10.005 becomes 10.01 and -10.005 becomes -10.01, but 10.004999 stays 10.00. Two items of 0.004 make a
      position of 0.008, which is a cent.
    model: zuweisungen
    given:
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, betrag) as (values
            ('JA', 'A', 'hmg', 10.005),
            ('JA', 'A', 'agg', -10.005),
            ('JA', 'A', 'rgg', 10.004999)
          ) from t
      - input: ref('morbirsa', 'sonstige_posten')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, betrag) as (values
            ('JA', 'A', 'verwaltung', 0.004),
            ('JA', 'A', 'verwaltung', 0.004)
          ) from t
    expect:
      format: csv
      rows: |
        position,betrag
        hmg,10.01
        agg,-10.01
        rgg,10.00
        verwaltung,0.01
