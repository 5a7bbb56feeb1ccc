models:
  - name: fehler_besetzung
    description: >-
      VB L, M.1, N.1, S.1, T: what is missing for the Kassen and groups that have insured. One row per fault; any stops
      the build.

unit_tests:
  - name: a_lauf_without_any_insured_is_a_fault
    description: >-
      VB S.1, F.0.b: one head is a population, as in GB1, and none is not, as in GB2. Nothing else is asked of these
      Läufe.
    model: fehler_besetzung
    given:
      - {input: "ref('morbirsa', 'fehler_zusatzgruppen')", format: sql,
         rows: "select rsa_fn.luecke('', '') as fehler where false"}
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: |
          select unnest(['GB1', 'GB2']) as lauf, true as mit_besetzung, 'sa111' as satzart, 'koepfe' as zaehlung,
            'grundlagenbescheid' as verfahren, 2021 as jahr, 2020 as berichtsjahr, 'MA' as grundlage, '' as ausgaben,
            true as ist_gb, false as ist_ja, false as istwerte, false as zahlungen, false as zuschlaege,
            false as risikopool, false as ohne_versicherte, false as krankengeld_regression, false as besetzung_gegeben,
            false as zuschlaege_gegeben, false as gewichte_gegeben, false as risikopool_gegeben, false as mit_blg
      - input: ref('morbirsa', 'kassentage')
        format: sql
        rows: |
          select unnest(['GB1', 'GB2']) as lauf, unnest([1, 0]) as menge, 'A' as betriebsnummer, 9 as tage,
            0 as tage_ausland, 0 as tage_blg
      - {input: "ref('morbirsa', 'kassen')", format: sql,
         rows: &kassen "select 'GB1' as lauf, 'A' as betriebsnummer, 'A' as gemeldet"}
      - {input: "ref('morbirsa', 'kassen_je_lauf')", format: sql, rows: *kassen}
      - input: ref('morbirsa', 'kassenwerte')
        format: sql
        rows: &keine |
          select '' as lauf, '' as betriebsnummer, '' as gemeldet, '' as risikogruppe, '' as name, 0 as mitglieder,
            0 as leistungsausgaben, 0 as monate, 0 as betrag_ausland, 0 as gewichtungsfaktor, false as mit_ausgaben,
            0 as zeitraum_id, 0 as fusionsstand, [0] as quellen, [0] as quellen_dmp, false as berechnet limit 0
      - {input: "ref('morbirsa', 'erstattungsfaktoren')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'besetzung')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'gegebene_werte')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'gegebene_zuschlaege')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'zeitraeume')", format: sql, rows: *keine}
      - {input: "ref('morbirsa', 'fusionsstaende')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'risikopool')", format: sql, rows: *keine}
      - {input: "source('morbirsa_eingabe', 'gewichtungsfaktoren')", format: sql, rows: *keine}
      - input: ref('morbirsa', 'monatsstatistik')
        format: sql
        rows: &leer |
          select '' as tabelle, '' as betriebsnummer, 0 as berichtsjahr, 0 as monat, 0 as versicherte, 0 as mitglieder,
            0 as dmp_versicherte limit 0
      - {input: "ref('morbirsa', 'lieferumfang')", format: sql, rows: *leer}
      - {input: "ref('morbirsa', 'jahresrechnung')", format: sql, rows: *leer}
      - {input: "source('morbirsa_eingabe', 'sa701')", format: sql, rows: *leer}
      - {input: "source('morbirsa_eingabe', 'kv45')", format: sql, rows: *leer}
      - {input: "source('morbirsa_eingabe', 'sa43')", format: sql, rows: *leer}
      - {input: "source('morbirsa_eingabe', 'km1')", format: sql, rows: *leer}
      - {input: "source('morbirsa_eingabe', 'sa821')", format: sql, rows: *leer}
    expect:
      rows: [{meldung: "Lauf GB2: the population is empty; no insured day falls into an AGG or AusAGG."}]
