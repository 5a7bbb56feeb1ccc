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

unit_tests:
  - name: a_correction_counts_new_days_and_keeps_the_dmp_days
    description: >-
      VB IX, § 14 Abs. 2 RSAV: a person has 300 days at A in the Jahresausgleich, 100 of them in a DMP, and spending of
      30,000 above the threshold. The correction reports 365 days, 200 in a DMP, and 20,000, and A has joined B. It
      counts the 365 days and the 20,000, and keeps the 100, all at B.
    model: erklaerung_mengen
    given:
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          with t (lauf, lauf_id, grundlage) as (values ('JA', 1, null), ('KJA', 2, 'JA'))
          select *, 'tage' as zaehlung, false as ist_gb, true as mit_blg, true as zahlungen, false as nur_gruppen from t
      - input: ref('morbirsa', 'zeiten')
        format: sql
        rows: |
          with t (lauf_id, versichertentage, tage_dmp) as (values (1, 300, 100), (2, 365, 200))
          select
            *, 1 as person_id, 1 as kasse_id, 1 as agg_id, 0 as keg_id, 0 as emg_id, 0 as blg_id, 0 as kagg_id,
            0 as tage_krankengeld, true as kopf, false as kopf_krankengeld, 0 as kreis_id, false as ausland,
            0 as vorjahr_id
          from t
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
      - input: ref('morbirsa', 'gruppen')
        format: sql
        rows: select 1 as gruppe_id, 'AGG0001' as risikogruppe, 'agg' as art
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select 0 as kreis_id, [0] as rgg_ids
      - input: ref('morbirsa', 'hmg')
        format: sql
        rows: select 0 as bestand_id, 0 as person_id, 0 as hmg_id limit 0
    expect:
      format: csv
      rows: |
        lauf,betriebsnummer,posten,menge
        JA,A,Grundpauschale,300
        JA,A,AGG0001,300
        JA,A,DMP,100
        JA,A,spending above the threshold,30000
        KJA,B,Grundpauschale,365
        KJA,B,AGG0001,365
        KJA,B,DMP,100
        KJA,B,spending above the threshold,20000
