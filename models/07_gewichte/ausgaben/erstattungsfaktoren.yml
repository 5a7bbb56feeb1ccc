models:
  - name: erstattungsfaktoren
    description: >-
      VB Q.4, C.4.b: the refund factors. One row per Lauf and merged Kasse with spending or refunds.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_erstattungsfaktoren, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: lauf_id
        data_type: tinyint
        description: The Lauf's number within this run.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: kasse_id
        data_type: smallint
        description: The Kasse's number within this run.
        config: {meta: {unit: key}}
      - name: mit_ausgaben
        data_type: boolean
        description: Whether the Kasse reported person-level spending.
        config: {meta: {unit: flag}}
      - name: laokg
        data_type: decimal(38, 4)
        description: Person-level spending without Krankengeld, before refunds.
        config: {meta: {unit: EUR}}
      - name: hlb1
        data_type: decimal(38, 4)
        description: Spending in Hauptleistungsbereich 1, Ärzte.
        config: {meta: {unit: EUR}}
      - name: hlb3
        data_type: decimal(38, 4)
        description: Spending in Hauptleistungsbereich 3, Apotheken.
        config: {meta: {unit: EUR}}
      - name: hlb4
        data_type: decimal(38, 4)
        description: Spending in Hauptleistungsbereich 4, Krankenhaus.
        config: {meta: {unit: EUR}}
      - name: krankengeld
        data_type: decimal(38, 4)
        description: Person-level Krankengeld, before refunds.
        config: {meta: {unit: EUR}}
      - name: air
        data_type: decimal(38, 4)
        description: Arzneimittel- und Impfstoffrabatte; 0 in a Lauf that does not deduct them.
        config: {meta: {unit: EUR}}
      - name: iva
        data_type: decimal(38, 4)
        description: Anschubfinanzierung of integrated care; 0 in a Lauf that does not deduct it.
        config: {meta: {unit: EUR}}
      - name: kr
        data_type: decimal(38, 4)
        description: Lump-sum rebates and repayments from hospitals.
        config: {meta: {unit: EUR}}
      - name: rvz
        data_type: decimal(38, 4)
        description: Rückzahlungen und Vorauszahlungen auf Zuzahlungen.
        config: {meta: {unit: EUR}}
      - name: ivkur
        data_type: decimal(38, 4)
        description: Komplexpauschalen and rebates (IVKuR).
        config: {meta: {unit: EUR}}
      - name: eoekg
        data_type: decimal(38, 4)
        description: Refunds other than those for Krankengeld.
        config: {meta: {unit: EUR}}
      - name: ekg
        data_type: decimal(38, 4)
        description: Refunds for Krankengeld.
        config: {meta: {unit: EUR}}
      - name: nach_abzuegen
        data_type: decimal(38, 4)
        description: laokg less air, kr and iva.
        config: {meta: {unit: EUR}}
      - name: laokg_netto
        data_type: decimal(38, 4)
        description: nach_abzuegen plus rvz and ivkur, less eoekg.
        config: {meta: {unit: EUR}}
      - name: airf
        data_type: double
        description: The factor that takes air from hlb3.
        config: {meta: {unit: ratio}}
      - name: krf
        data_type: double
        description: The factor that takes kr from hlb4.
        config: {meta: {unit: ratio}}
      - name: fiva
        data_type: double
        description: The factor that takes iva from hlb1 and hlb4.
        config: {meta: {unit: ratio}}
      - name: frvz
        data_type: double
        description: The factor that adds rvz to all spending without Krankengeld.
        config: {meta: {unit: ratio}}
      - name: fivkur
        data_type: double
        description: The factor that adds ivkur to all spending without Krankengeld.
        config: {meta: {unit: ratio}}
      - name: eflaokg
        data_type: double
        description: The factor that takes eoekg from all spending without Krankengeld.
        config: {meta: {unit: ratio}}
      - name: ohne_nenner
        data_type: boolean
        description: Whether a factor is 1 because its denominator is 0.
        config: {meta: {unit: flag}}

unit_tests:
  - name: the_jahresausgleich_has_four_refund_factors_and_the_monthly_procedure_six
    description: >-
      VB Q.4, C.4.b: KRF = (400 - 100) / 400. The Jahresausgleich ignores AIR and IVA, so 900 - 100 = 800 remain. The
      monthly procedure has AIRF = (200 - 100) / 200 and FIVA = (200 + 400 - 100 - 125) / 500, and 1125 - 100 - 100 -
      125 = 800 remain. In both, FRVZ = 1000 / 800, FIVKuR = 1500 / 1000 and EfLAoKG = (1500 - 375) / 1500. The row
      without a master record does not count.
    model: erstattungsfaktoren
    given:
      - input: ref('morbirsa', 'laeufe_ausgaben')
        format: sql
        rows: |
          with t (lauf, lauf_id, berichtsjahr, mit_air, mit_iva, mit_erstattungsfaktoren) as (values
            ('JA', 1, 2021, false, false, true),
            ('MA', 2, 2021, true, true, true)
          ) from t
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql,
         rows: "select unnest(['JA', 'MA']) as lauf, 'A' as gemeldet, 'A' as betriebsnummer, 1 as kasse_id"}
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          with t (lauf_id, kasse_id, person_id, laokg, hlb1, hlb3, hlb4, krankengeld, krankengeld_45) as (values
            (1, 1, 1, 900, 0, 0, 400, 0, 0),
            (1, 1, null, 777, 0, 0, 777, 0, 0),
            (2, 1, 1, 1125, 200, 200, 400, 0, 0)
          ) from t
      - input: source('morbirsa_eingabe', 'sa701')
        format: sql
        rows: |
          with t (betriebsnummer, berichtsjahr, air, iva, kr, rvz, ivkur, eoekg, ekg) as (values
            ('A', 2021, 100, 125, 100, 200, 500, 375, 0)
          ) from t
    expect:
      format: csv
      rows: |
        lauf,airf,krf,fiva,frvz,fivkur,eflaokg
        JA,1,0.75,1,1.25,1.5,0.75
        MA,0.5,0.75,0.75,1.25,1.5,0.75

  - name: a_kasse_with_refunds_but_no_spending_has_factors_of_1
    description: >-
      VB Q.4: there is nothing to take the refunds from, so KRF and AIRF have no denominator. A Kasse with neither has
      no row.
    model: erstattungsfaktoren
    given:
      - input: ref('morbirsa', 'laeufe_ausgaben')
        format: sql
        rows: |
          select
            'MA' as lauf, 1 as lauf_id, 2021 as berichtsjahr, true as mit_air, true as mit_iva,
            true as mit_erstattungsfaktoren
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select 'MA' as lauf, unnest(['A', 'B']) as gemeldet, gemeldet as betriebsnummer, unnest([1, 2]) as kasse_id
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          select
            1 as lauf_id, 9 as kasse_id, 1 as person_id, 5 as laokg, 0 as hlb1, 0 as hlb3, 0 as hlb4, 0 as krankengeld,
            0 as krankengeld_45
      - input: source('morbirsa_eingabe', 'sa701')
        format: sql
        rows: |
          select
            'A' as betriebsnummer, 2021 as berichtsjahr, 10 as air, 0 as iva, 100 as kr, 0 as rvz, 0 as ivkur,
            0 as eoekg, 0 as ekg
    expect:
      format: csv
      rows: |
        betriebsnummer,laokg,hlb1,hlb3,hlb4,krankengeld,airf,krf,ohne_nenner
        A,0,0,0,0,0,1,1,true

  - name: without_spending_or_refunds_every_factor_is_1
    description: >-
      VB Q.4: the Kasse reports only zeros, so no factor has a denominator.
    model: erstattungsfaktoren
    given:
      - input: ref('morbirsa', 'laeufe_ausgaben')
        format: sql
        rows: |
          select
            'MA' as lauf, 1 as lauf_id, 2021 as berichtsjahr, true as mit_air, true as mit_iva,
            true as mit_erstattungsfaktoren
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql,
         rows: "select 'MA' as lauf, 'A' as gemeldet, 'A' as betriebsnummer, 1 as kasse_id"}
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          select
            1 as lauf_id, 1 as kasse_id, 1 as person_id, 0 as laokg, 0 as hlb1, 0 as hlb3, 0 as hlb4, 0 as krankengeld,
            0 as krankengeld_45
      - input: source('morbirsa_eingabe', 'sa701')
        format: sql
        rows: |
          select
            'A' as betriebsnummer, 2021 as berichtsjahr, 0 as air, 0 as iva, 0 as kr, 0 as rvz, 0 as ivkur, 0 as eoekg,
            0 as ekg
    expect:
      format: csv
      rows: |
        airf,krf,fiva,frvz,fivkur,eflaokg,ohne_nenner
        1,1,1,1,1,1,true

  - name: each_denominator_of_0_gives_a_factor_of_1_and_is_flagged
    description: >-
      VB C.4.b: Kasse 1 has FIVA = 15 / 20, FRVZ = 100 / 80, FIVKuR = 125 / 100 and EfLAoKG = 100 / 125. Kassen 2 to 9
      each lack one denominator: 2 and 3 that of AIRF and 4 and 5 that of FIVA, which is flagged only if there is a
      refund to take off; 6 to 9 those of KRF, FRVZ, FIVKuR and EfLAoKG. Krankengeld is 3 + 4 €. The refunds of 2021 do
      not count, and the correction has no factors of its own. Kasse 10 lacks Satzart 701, and keeps a row without
      factors so that the gap is reported.
    model: erstattungsfaktoren
    given:
      - input: ref('morbirsa', 'laeufe_ausgaben')
        format: sql
        rows: |
          select unnest(['MA', 'KJA']) as lauf, unnest([1, 2]) as lauf_id, unnest([2019, 2021]) as berichtsjahr,
            lauf = 'MA' as mit_erstattungsfaktoren, lauf = 'MA' as mit_air, lauf = 'MA' as mit_iva
      - input: ref('morbirsa', 'kassen_je_lauf')
        format: sql
        rows: |
          select unnest(['MA', 'KJA']) as lauf, kasse_id, kasse_id as gemeldet, kasse_id as betriebsnummer
          from range(1, 11) as t (kasse_id)
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          with t (kasse_id, laokg, hlb3, hlb4) as (values
            (1, 100, 20, 20), (2, 100, 0, 20), (3, 100, 0, 20), (4, 115, 20, 20), (5, 120, 20, 20), (6, 90, 20, 0),
            (7, 50, 20, 20), (8, 100, 20, 20), (9, 100, 20, 20), (10, 100, 20, 20)
          ) select *, 1 as lauf_id, 1 as person_id, 10 as hlb1, 3 as krankengeld, 4 as krankengeld_45 from t
      - input: source('morbirsa_eingabe', 'sa701')
        format: sql
        rows: |
          with t (betriebsnummer, air, iva, kr, rvz, ivkur) as (values
            (1, 5, 5, 10, 20, 25), (2, 0, 10, 10, 20, 25), (3, 5, 5, 10, 20, 25), (4, 5, 0, 30, 20, 25),
            (5, 5, 5, 30, 20, 25), (6, 5, 5, 0, 20, 25), (7, 20, 20, 10, 20, 30), (8, 5, 5, 10, -80, 50),
            (9, 5, 5, 10, 20, -100)
          ) select *, unnest([2019, 2021]) as berichtsjahr, 25 as eoekg, 0 as ekg from t
    expect:
      format: csv
      rows: |
        kasse_id,krankengeld,fiva,frvz,fivkur,eflaokg,ohne_nenner
        1,7,0.75,1.25,1.25,0.8,false
        2,7,0.5,1.25,1.25,0.8,false
        3,7,0.75,1.25,1.25,0.8,true
        4,7,1,1.25,1.25,0.8,false
        5,7,1,1.25,1.25,0.8,true
        6,7,0.5,1.25,1.25,0.8,true
        7,7,0,1,2.5,0.5,true
        8,7,0.75,0,1,0.5,true
        9,7,0.75,1.25,0,1,true
        10,7,,,,,
