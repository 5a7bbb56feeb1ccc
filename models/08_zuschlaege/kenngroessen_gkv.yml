models:
  - name: kenngroessen_gkv
    description: >-
      VB A.2, P.0, P.1, P.3, P.5-P.7, FL 2.1.3, 2.1.4, 2.5.5, § 18 Abs. 1, 2 RSAV: the key figures that follow from the
      totals of all Kassen. One row per Lauf that computes its Zuschläge.

unit_tests:
  - name: the_key_figures_of_the_jahresausgleich_follow_from_kj1
    description: >-
      VB P: 10,100 € less 250 DMP days at 0.40 € are 10,000 €, or 10 € for each of 1,000 days (P.1). Satzungsleistungen
      are 50 / 1,000 (P.3) and the Erhöhungsbetrag is 200 / 1,000 (P.6). 30 member months are 2.5, so 3 members, who
      share 11,000 - 10,100 - 500 - 50 - 20 = 330 € (P.5). The Aufteilungsfaktoren are (10,000 - 600 - 200 - 400) /
      10,000 and, without the 100 € of § 45 SGB V, 500 / 10,000 (P.7). A correction that keeps these figures has none of
      its own (IX).
    model: kenngroessen_gkv
    given:
      - input: ref('morbirsa', 'laeufe_zuschlaege')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, unnest(['kj1', null]) as kenngroessen_aus
      - input: ref('morbirsa', 'kassenwerte')
        format: sql
        rows: |
          select unnest(['JA', 'KJA']) as lauf, 'A' as betriebsnummer, 30 as mitgliedermonate,
            10100 as leistungsausgaben, 600 as krankengeld, 100 as krankengeld_voll, 200 as nicht_morbiditaet,
            0 as ausland, 500 as verwaltung, 50 as satzung_ermessen
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: |
          select unnest(['JA', 'KJA']) as lauf, 'A' as betriebsnummer, 1000 as tage, 0 as tage_ausland, 250 as tage_dmp
      - input: ref('morbirsa', 'risikopool')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 400 as betrag, 0 as betrag_ausland
      - input: ref('morbirsa', 'vorsorge_zuweisungen')
        format: sql
        rows: select 'JA' as lauf, 20 as betrag
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: |
          select unnest(['JA', 'KJA']) as lauf, 9 as grundpauschale_je_tag, 11000 as zuweisungsvolumen,
            0.4 as dmp_leistung_je_tag, 0.1 as dmp_verwaltung_je_tag, 0 as verwaltung_bereinigung
    expect:
      rows:
        - hundert_prozent_wert: 10
          satzung_ermessen_je_tag: 0.05
          erhoehungsbetrag: 0.2
          anpassung_je_mitglied: 110
          aufteilungsfaktor_laokg: 0.88
          aufteilungsfaktor_kg: 0.05

  - name: the_key_figures_of_the_jahresausgleich_have_12_decimals
    description: >-
      VB P, Vorbemerkungen: 13,000, 50 and 200 € over 700 days; 14,001 - 13,100 - 500 - 50 - 20 = 331 € over 3 members;
      and 11,800 and 500 € of 13,000.
    model: kenngroessen_gkv
    given:
      - input: ref('morbirsa', 'laeufe_zuschlaege')
        format: sql
        rows: select 'JA' as lauf, 'kj1' as kenngroessen_aus
      - input: ref('morbirsa', 'kassenwerte')
        format: sql
        rows: |
          select 'JA' as lauf, 'A' as betriebsnummer, 36 as mitgliedermonate, 13100 as leistungsausgaben,
            600 as krankengeld, 100 as krankengeld_voll, 200 as nicht_morbiditaet, 0 as ausland, 500 as verwaltung,
            50 as satzung_ermessen
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 700 as tage, 0 as tage_ausland, 250 as tage_dmp
      - input: ref('morbirsa', 'risikopool')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 400 as betrag, 0 as betrag_ausland
      - input: ref('morbirsa', 'vorsorge_zuweisungen')
        format: sql
        rows: select 'JA' as lauf, 20 as betrag
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: |
          select 'JA' as lauf, 9 as grundpauschale_je_tag, 14001 as zuweisungsvolumen, 0.4 as dmp_leistung_je_tag,
            0.1 as dmp_verwaltung_je_tag, 0 as verwaltung_bereinigung
    expect:
      rows:
        - hundert_prozent_wert: '18.571428571429'
          satzung_ermessen_je_tag: '0.071428571429'
          erhoehungsbetrag: '0.285714285714'
          anpassung_je_mitglied: '110.333333333333'
          aufteilungsfaktor_laokg: '0.907692307692'
          aufteilungsfaktor_kg: '0.038461538462'

  - name: each_lauf_adds_up_its_own_kassen
    description: >-
      VB P.2.a, P.5, § 271 Abs. 8 SGB V: two Kassen have 2 * 300 € of Verwaltung, less 50 € for the Liquiditätsreserve
      and 300 DMP days at 0.10 €. Their 28 member months are 2.33, so 2 members. These share 11,000 - 10,000 - 550 - 50
      = 400 €, less 20 € of Vorsorge in the Jahresausgleich. The correction, computed anew, has neither Vorsorge nor
      Risikopool.
    model: kenngroessen_gkv
    given:
      - {input: "ref('morbirsa', 'laeufe_zuschlaege')", format: sql,
         rows: "select unnest(['JA', 'KJA']) as lauf, 'kj1' as kenngroessen_aus"}
      - {input: "ref('morbirsa', 'kassenwerte')", format: sql,
         rows: "select *, 14 as mitgliedermonate, 5000 as leistungsausgaben, 0 as krankengeld, 0 as krankengeld_voll,
           0 as nicht_morbiditaet, 0 as ausland, 300 as verwaltung, 25 as satzung_ermessen
           from unnest(['JA', 'KJA']) as l (lauf), unnest(['A', 'B']) as k (betriebsnummer)"}
      - {input: "ref('morbirsa', 'kassentage')", format: sql,
         rows: "from unnest(['JA', 'KJA']) as l (lauf),
           (values ('A', 400, 0, 100), ('B', 600, 0, 200)) as k (betriebsnummer, tage, tage_ausland, tage_dmp)"}
      - {input: "ref('morbirsa', 'risikopool')", format: sql,
         rows: "select 'JA' as lauf, 'A' as betriebsnummer, 400 as betrag, 30 as betrag_ausland"}
      - {input: "ref('morbirsa', 'vorsorge_zuweisungen')", format: sql, rows: "select 'JA' as lauf, 20 as betrag"}
      - {input: "ref('morbirsa', 'pauschalen')", format: sql,
         rows: "select unnest(['JA', 'KJA']) as lauf, 9 as grundpauschale_je_tag, 11000 as zuweisungsvolumen,
           0.4 as dmp_leistung_je_tag, 0.1 as dmp_verwaltung_je_tag, 50 as verwaltung_bereinigung"}
    expect:
      format: csv
      rows: |
        lauf,tage,risikopool,risikopool_ausland,verwaltung_ohne_dmp,anpassung_je_mitglied
        JA,1000,400,30,520,190
        KJA,1000,0,0,520,200
