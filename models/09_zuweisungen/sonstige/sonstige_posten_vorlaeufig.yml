models:
  - name: sonstige_posten_vorlaeufig
    description: >-
      VB T.2-T.5, § 13 Abs. 2, § 18 Abs. 2 RSAV: the items for Verwaltung, Satzungs- und Ermessensleistungen, DMP and
      members, before the factors of a correction. One row per Lauf, Kasse and item; `teil` names the items that such a
      factor applies to.

unit_tests:
  - name: verwaltung_goes_by_days_and_spending_but_for_the_knappschaft_by_days_alone
    description: >-
      VB T.2-T.5, § 13 Abs. 2 RSAV: A gets 800 days * 0.50 and (15,000 + 1,000 EUR of Risikopool) * 0.025 for
      Verwaltung, the Knappschaft 200 days * 1 and nothing by spending. Both get 0.10 a day for Satzungsleistungen, 0.40
      a day in a DMP, and -30 a member.
    model: sonstige_posten_vorlaeufig
    given:
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: |
          with t (lauf, betriebsnummer, position, betrag) as (values
            ('JA', 'A', 'grundpauschale', 15000),
            ('JA', 'A', 'risikopool', 1000),
            ('JA', 'K', 'grundpauschale', 4000)
          ) from t
      - input: ref('morbirsa', 'zahlungsgrundlagen')
        format: sql
        rows: |
          from (with t (lauf, betriebsnummer, knappschaft, mitglieder) as (values ('JA', 'A', false, 2), ('JA', 'K',
          true, 1) ) from t) join (with t (lauf, betriebsnummer, tage, tage_dmp) as (values ('JA', 'A', 800, 365),
          ('JA', 'K', 200, 0) ) from t) using (lauf, betriebsnummer)
      - input: ref('morbirsa', 'jahressaetze')
        format: sql
        rows: |
          select 'JA' as lauf, map {
            'verwaltung_je_tag': 0.5, 'verwaltung_je_euro': 0.025, 'verwaltung_je_tag_knappschaft': 1,
            'satzung_ermessen_je_tag': 0.1, 'anpassung_je_mitglied': -30
          } as saetze
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'JA' as lauf, 0.4 as dmp_pauschale_je_tag
    expect:
      format: csv
      rows: |
        betriebsnummer,position,schluessel,betrag
        A,verwaltung,verwaltung_je_tag,400
        A,verwaltung,verwaltung_je_euro,400
        A,satzung_ermessen,satzung_ermessen,80
        A,dmp,dmp,146
        A,mitglieder,mitglieder,-60
        K,verwaltung,verwaltung_je_tag,200
        K,verwaltung,verwaltung_je_euro,0
        K,satzung_ermessen,satzung_ermessen,20
        K,dmp,dmp,0
        K,mitglieder,mitglieder,-30

  - name: verwaltung_goes_by_the_unrounded_zuweisungen
    description: >-
      VB T.2: the Zuweisungen for spending are not yet in cents. At 0.5 per euro, 10.004 € earn 5.002 €.
    model: sonstige_posten_vorlaeufig
    given:
      - input: ref('morbirsa', 'leistungsausgaben')
        format: sql
        rows: select 'JA' as lauf, 'A' as betriebsnummer, 10.004 as betrag
      - input: ref('morbirsa', 'zahlungsgrundlagen')
        format: sql
        rows: |
          from (select 'JA' as lauf, 'A' as betriebsnummer, false as knappschaft, 0 as mitglieder) join (select 'JA' as
          lauf, 'A' as betriebsnummer, 0 as tage, 0 as tage_dmp) using (lauf, betriebsnummer)
      - input: ref('morbirsa', 'jahressaetze')
        format: sql
        rows: |
          select 'JA' as lauf, map {
            'verwaltung_je_tag': 1, 'verwaltung_je_euro': 0.5, 'satzung_ermessen_je_tag': 1, 'anpassung_je_mitglied': 1
          } as saetze
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'JA' as lauf, 1 as dmp_pauschale_je_tag
    expect:
      format: csv
      rows: |
        position,betrag
        verwaltung,0
        verwaltung,5.002
        satzung_ermessen,0
        dmp,0
        mitglieder,0
