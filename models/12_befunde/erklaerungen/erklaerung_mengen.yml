models:
  - name: erklaerung_mengen
    description: >-
      VB F.0, S.1, IX, § 14 Abs. 2 RSAV: what a person adds to the quantities in `posten`. One row per Lauf, person,
      Kasse and item.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - {name: betriebsnummer, description: '{{ doc("betriebsnummer") }}'}
      - {name: folge, description: The order of the kinds of item.}
      - {name: posten, description: "The item, as in `posten`, which has its rate and factor."}
      - {name: einheit, description: "`days`, `heads` or `EUR`."}
      - {name: menge, description: The quantity.}
      - {name: schluessel, description: "The item's key, as in `posten`."}
      - {name: argumente, description: "What fills the key's wording, as in `posten`."}

unit_tests:
  - name: a_correction_counts_new_days_and_keeps_the_dmp_days
    description: >-
      VB IX, § 14 Abs. 2 RSAV: a person has 300 days at A in the Jahresausgleich, 100 of them in a DMP, and spending of
      30,000 above the threshold. The correction reports 365 days, 200 in a DMP, and 20,000, and A has joined B. It
      counts the 365 days and the 20,000, and keeps the 100, all at B. It also has a Kreis, in whose two RGG the days
      count.
    model: erklaerung_mengen
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          with t (lauf, lauf_id, grundlage) as (values ('JA', 1, null), ('KJA', 2, 'JA'))
          select *, 'tage' as zaehlung, false as ist_gb, true as mit_blg, true as zahlungen, false as nur_gruppen from t
      - input: ref('morbirsa', 'gruppenzeiten')
        format: sql
        rows: |
          with t (lauf_id, gruppe_id, rgg_des_kreises, tage) as (values
            (1, 1, null, 300), (1, 2, null, 100), (2, 1, null, 365), (2, 2, null, 200), (2, null, 7, 365)
          ) select *, 1 as person_id, 1 as kasse_id, true as kopf from t
      - input: ref('morbirsa', 'risikopool_faelle')
        format: sql
        rows: |
          select
            unnest([1, 2]) as lauf_id, 1 as person_id, unnest(['A', 'B']) as betriebsnummer,
            unnest([30000, 20000]) as ueber_schwellenwert
      - input: ref('morbirsa', 'kassen')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, 1 as kasse_id, unnest(['A', 'B']) as betriebsnummer
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, 'A' as gemeldet, unnest(['A', 'B']) as betriebsnummer
      - input: ref('morbirsa', 'personen')
        format: sql
        rows: select 1 as person_id, 'P' as pseudonym
      - input: ref('morbirsa', 'gezahlte_gruppen')
        format: sql
        rows: |
          from (values (1, 'AGG0001', 'agg'), (2, 'DMP', 'dmp'), (3, 'RGG0101', 'rgg'), (4, 'RGG0201', 'rgg'))
            as t (gruppe_id, risikogruppe, art)
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select 7 as kreis_id, [3, 4] as rgg_ids
      - input: ref('morbirsa', 'wortlaute')
        format: sql
        rows: select 'gruppe' as schluessel, '{0}' as englisch
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,schluessel,argumente,menge
        JA,A,grundpauschale,[],300
        JA,A,gruppe,[AGG0001],300
        JA,A,dmp,[],100
        JA,A,ueber_schwellenwert,[],30000
        KJA,B,grundpauschale,[],365
        KJA,B,gruppe,[AGG0001],365
        KJA,B,gruppe,[RGG0101],365
        KJA,B,gruppe,[RGG0201],365
        KJA,B,dmp,[],100
        KJA,B,ueber_schwellenwert,[],20000
