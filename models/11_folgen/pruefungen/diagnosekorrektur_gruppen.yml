models:
  - name: diagnosekorrektur_gruppen
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 3 RSAV: the days that a Kasse reported too many or too few in each group, and what a day
      there earns. One row per Jahresausgleich, merged Kasse and group that changes.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_diagnosekorrektur_gruppen
          arguments: {columns: [lauf, betriebsnummer, risikogruppe]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: risikogruppe
        data_type: varchar
        description: '{{ doc("risikogruppe") }}'
        config: {meta: {unit: key}}
      - name: grundlage
        data_type: varchar
        description: feststellung for contested reports; schaetzung for the estimate, whose method is ours and not the BAS's.
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: bigint
        description: Days as reported less days without the unlawful reports.
        config: {meta: {unit: days}}
      - name: zuschlag_gezahlt
        data_type: decimal(28, 12)
        description: What a day earned in the Jahresausgleich; in an AGG or AusAGG with the Grundpauschale.
        config: {meta: {unit: EUR per day}}
      - name: zuschlag_ohne_ausschluss
        data_type: decimal(28, 12)
        description: The same with no HMG excluded; zuschlag_gezahlt if the run has no regression.
        config: {meta: {unit: EUR per day}}

unit_tests:
  - name: a_day_is_valued_at_what_it_earns_and_a_larger_estimate_replaces_the_finding
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 3 RSAV, VB T.1: a day in the AGG earns its Abschlag of -6 € and the Grundpauschale of 9 €,
      and one in the KAGG half of its 3 €. The HMG was excluded and paid nothing; it counts at its 5 € (§ 273 Abs. 6 SGB
      V), for the 370 days estimated and not the 365 found. The estimates that are not above the finding, or below 0,
      are left aside, and so is one of 0. DMP days stay out, and the RGG's days cancel. At B, a single estimated day in
      the AusAGG counts, at 9 - 1.666666666667 €, and so does one found in a BLG. The correction's rates have no part.
    model: diagnosekorrektur_gruppen
    given:
      - {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten}
      - &gruppen
        input: ref('morbirsa', 'gruppen')
        format: sql
        rows: |
          select unnest(['agg', 'kagg', 'hmg', 'dmp', 'rgg', 'ausagg', 'blg']) as art, art as risikogruppe,
            art as gruppe_id
      - &festgestellt
        input: ref('morbirsa', 'beanstandete_tage')
        format: sql
        rows: |
          select
            'JA' as lauf, 'A' as betriebsnummer, unnest(['agg', 'kagg', 'hmg', 'dmp', 'rgg', 'rgg']) as gruppe_id,
            unnest([30, 20, 365, 10, 5, -5]) as tage
          union all select 'JA', 'B', unnest(['blg', 'agg']), unnest([1, -4])
      - &geschaetzt
        input: ref('morbirsa', 'geschaetzte_tage')
        format: sql
        rows: |
          select
            'JA' as lauf, unnest(['A', 'A', 'A', 'B', 'B', 'B']) as betriebsnummer,
            unnest(['hmg', 'agg', 'kagg', 'hmg', 'agg', 'ausagg']) as risikogruppe,
            unnest([370, 30, 19, -1, 0, 1]) as tage
      - &zuschlaege
        input: ref('morbirsa', 'zuschlaege')
        format: sql
        rows: |
          select 'JA' as lauf, unnest(['agg', 'kagg', 'hmg', 'ausagg', 'blg']) as risikogruppe,
            unnest([-6, 3, 0, -1.666666666667, 0.25]) as zu_abschlag_je_tag
          union all select 'KJA', 'agg', -7
      - &je_rechnung
        input: ref('morbirsa', 'zuschlaege_je_rechnung')
        format: sql
        rows: |
          select 'JA' as lauf, 'hmg' as risikogruppe, unnest(['alle_hmg', 'ohne_rgg']) as rechnung,
            unnest([5, 1]) as zu_abschlag
          union all select 'KJA', 'hmg', 'alle_hmg', 6
      - &pauschalen
        input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select unnest(['JA', 'KJA']) as lauf, unnest([9, 10]) as grundpauschale_je_tag
      - input: ref('morbirsa', 'regel')
        format: sql
        rows: select 0.5 as krankengeld_ist_anteil, -0.25 as blg_faktor
    expect:
      format: csv
      rows: |
        risikogruppe,grundlage,versichertentage,zuschlag_gezahlt,zuschlag_ohne_ausschluss
        agg,feststellung,30,3,3
        kagg,feststellung,20,1.5,1.5
        hmg,schaetzung,370,0,5
        agg,feststellung,-4,3,3
        ausagg,schaetzung,1,7.333333333333,7.333333333333
        blg,feststellung,1,0.25,0.25

  - name: the_blg_count_only_in_a_year_that_pays_them
    description: "§ 21 Abs. 2 RSAV, § 266 Abs. 12 SGB V: the same days after 2021 give the same rows, less the BLG's."
    model: diagnosekorrektur_gruppen
    given: [*gruppen, *festgestellt, *geschaetzt, *zuschlaege, *je_rechnung, *pauschalen,
            {input: "ref('morbirsa', 'gruppenarten')", format: sql, fixture: gruppenarten},
            {input: "ref('morbirsa', 'regel')", format: sql,
             rows: "select 0.5 as krankengeld_ist_anteil, 0 as blg_faktor"}]
    expect:
      rows: [risikogruppe: agg, risikogruppe: kagg, risikogruppe: hmg, risikogruppe: agg, risikogruppe: ausagg]
