models:
  - name: kuerzungsanteile
    description: >-
      § 270 Abs. 3 SGB V, VB IX: the share of a Kasse's Verwaltung on which the cut falls. One row per Lauf and Kasse
      that is cut.

unit_tests:
  - name: a_later_merger_carries_the_cut_over_and_does_not_widen_it
    description: >-
      § 270 Abs. 3 SGB V: B and C are cut in the Jahresausgleich. By the correction B, with 100 € of Verwaltung, has
      merged into A, with 300 €. So the cut falls on a quarter of A's Verwaltung, and still on all of C's.
    model: kuerzungsanteile
    given:
      - {input: "ref('morbirsa', 'sonstige_posten_vorlaeufig')", format: sql,
         rows: "from (values ('JA', 'A', 'verwaltung', 300), ('JA', 'B', 'verwaltung', 100), ('JA', 'B', 'dmp', 7),
           ('JA', 'C', 'verwaltung', 0), ('KJA', 'A', 'verwaltung', 440), ('KJA', 'C', 'verwaltung', 50))
           as t (lauf, betriebsnummer, position, betrag)"}
      - {input: "ref('morbirsa', 'alle_laeufe')", format: sql,
         rows: "select unnest(['JA', 'KJA', 'GB1']) as lauf, unnest([null, 'JA', 'MA']) as grundlage"}
      - {input: "ref('morbirsa', 'kassen')", format: sql,
         rows: "from (values ('JA', 'A', false), ('JA', 'B', true), ('JA', 'C', true), ('KJA', 'A', true),
           ('KJA', 'C', true), ('MA', 'C', true)) as t (lauf, betriebsnummer, kuerzung_verwaltung)"}
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql,
         rows: "select lauf, gemeldet, if((lauf, gemeldet) = ('KJA', 'B'), 'A', gemeldet) as betriebsnummer
           from unnest(['JA', 'KJA', 'GB1']) as l (lauf), unnest(['A', 'B', 'C']) as k (gemeldet)"}
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,anteil
        JA,B,1
        JA,C,1
        KJA,A,0.25
        KJA,C,1
