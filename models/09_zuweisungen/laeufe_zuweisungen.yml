models:
  - name: laeufe_zuweisungen
    description: >-
      VB F.2, H.2, T, IX: the Läufe that multiply insured with Zuschläge. One row per Lauf.

unit_tests:
  - name: given_rates_keep_12_decimals_unless_the_lauf_derives_its_own
    description: >-
      VB T, IX, § 18 Abs. 5 Satz 2 RSAV: the Jahresausgleich derives its Zuschläge and takes no given rate. Its
      correction takes a and b, of which b is given for itself, and inherits the given Risikopool. A Grundlagenbescheid
      belongs to no Jahresausgleich, and a Bekanntmachung multiplies nothing.
    model: laeufe_zuweisungen
    given:
      - {input: "ref('morbirsa', 'freigabe_besetzung')", format: sql, rows: "select 1"}
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select *, 1 as lauf_id, lauf like '%JA' as zahlungen, zahlungen as mit_risikopool,
           lauf = 'GB1' as ist_gb, false as nur_gruppen, lauf = 'JA' as zuschlaege, lauf = 'JA' as risikopool_gegeben
           from (values ('JA', 'jahresausgleich', null, 'tage'), ('KJA', 'korrektur', 'JA', 'tage'),
           ('MA', 'bekanntmachung', 'GB1', 'tage'), ('GB1', 'grundlagenbescheid', 'MA', 'koepfe'))
           as t (lauf, verfahren, grundlage, zaehlung)"}
      - {input: "ref('morbirsa', 'gegebene_werte')", format: sql,
         rows: "from (values ('JA', 'a', 0.333333333333, false), ('KJA', 'a', 0.333333333333, false),
           ('KJA', 'b', 0.142857142857, true)) as t (lauf, name, wert, korrigiert)"}
    expect:
      rows:
        - {lauf: JA, jahresausgleich: JA, korrektur: false, risikopool_gegeben: true, gegeben: null, korrigiert: null}
        - {lauf: KJA, jahresausgleich: JA, korrektur: true, risikopool_gegeben: true,
           gegeben: "{a=0.333333333333, b=0.142857142857}", korrigiert: "{b=0.142857142857}"}
        - {lauf: GB1, jahresausgleich: null, korrektur: false, risikopool_gegeben: null,
           gegeben: null, korrigiert: null}

  - name: a_risikopool_may_be_given_for_the_correction_alone
    description: >-
      § 14 Abs. 3 RSAV, VB IX: the correction takes the sums given for it, although its Jahresausgleich computes the
      pool.
    model: laeufe_zuweisungen
    given:
      - {input: "ref('morbirsa', 'freigabe_besetzung')", format: sql, rows: "select 1"}
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select *, 1 as lauf_id, 'tage' as zaehlung, true as zahlungen, true as mit_risikopool, false as ist_gb,
           false as nur_gruppen, lauf = 'JA' as zuschlaege, lauf = 'KJA' as risikopool_gegeben
           from (values ('JA', 'jahresausgleich', null), ('KJA', 'korrektur', 'JA')) as t (lauf, verfahren, grundlage)"}
      - {input: "ref('morbirsa', 'gegebene_werte')", format: sql,
         rows: "select 'JA' as lauf, 'a' as name, 1 as wert, false as korrigiert"}
    expect:
      rows: [{lauf: JA, risikopool_gegeben: false}, {lauf: KJA, risikopool_gegeben: true}]

  - name: amounts_per_group_are_multiplied_but_belong_to_no_settlement
    description: >-
      VB T.1: a Jahresausgleich that has only days and Zuschläge multiplies them. One that only groups does not.
    model: laeufe_zuweisungen
    given:
      - {input: "ref('morbirsa', 'freigabe_besetzung')", format: sql, rows: "select 1"}
      - {input: "ref('morbirsa', 'laeufe')", format: sql,
         rows: "select *, 1 as lauf_id, 'tage' as zaehlung, 'jahresausgleich' as verfahren, null::text as grundlage,
           false as zahlungen, false as mit_risikopool, false as ist_gb, false as zuschlaege, false as risikopool_gegeben
           from (values ('JA', true), ('grouped', false)) as t (lauf, nur_gruppen)"}
      - {input: "ref('morbirsa', 'gegebene_werte')", format: sql,
         rows: "select 'JA' as lauf, 'a' as name, 1 as wert, false as korrigiert"}
    expect:
      rows: [{lauf: JA, jahresausgleich: null}]
