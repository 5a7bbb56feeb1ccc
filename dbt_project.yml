name: morbirsa
profile: morbirsa
require-dbt-version: [">=1.11.0", "<1.12.0"]

# docs/dbt.md lists the vars. The models `einstellungen` and `ausgabe` hold them.

# The var `reproduce` adds the reference year (docs/reproducing.md), which no other command has to read.
seed-paths: "{{ (['seeds'] + (['tests/reproduction/seeds'] if var('reproduce', false) else [])) | as_native }}"
macro-paths: "{{ (['macros'] + (['tests/reproduction/macros'] if var('reproduce', false) else [])) | as_native }}"
test-paths: "{{ (['tests/data'] + (['tests/reproduction/tests'] if var('reproduce', false) else [])) | as_native }}"
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

on-run-start: "{{ morbirsa.bau_beginnen() }} {{ morbirsa.funktionen() }}"
on-run-end: >-
  {{ morbirsa.bau_vermerken(results) }} {{ morbirsa.abfragen_vermerken(results) }}
  {{ morbirsa.warnungen_zeigen(results) }}

seeds:
  morbirsa:
    +schema: morbirsa
    +pre_hook: "{{ morbirsa.beginn_verlangen() }}"
    +tags: regeln
    +full_refresh: true  # an existing seed table would be reloaded by position

models:
  morbirsa:
    +schema: morbirsa
    +materialized: bei_bedarf  # a table; see macros/projekt/bei_bedarf.sql
    +pre_hook: "{{ morbirsa.beginn_verlangen() }}"
    # The SQL of the models tagged `bewertung` is kept in the database, to score people whom the run has not seen.
    01_eingabe:
      +tags: eingabe
      lieferperioden: {+tags: bewertung}
      lieferumfang: {+tags: bewertung}
    02_regeln:
      +tags: regeln
      kassen:
        fusionsstaende: {+tags: bewertung}
        kassen_je_lauf: {+tags: bewertung}
        kassen: {+tags: bewertung}
    03_pruefung: {+tags: pruefung}
    04_versicherte:
      +tags: [versicherte, bewertung]
      # DuckDB takes the master records for fewer than the persons, and would hold them all in the join's hash table.
      stammsaetze_fusioniert:
        +pre_hook: >-
          set variable optimierer_aus = current_setting('disabled_optimizers');
          set disabled_optimizers = ltrim(getvariable('optimierer_aus') || ',build_side_probe_side', ',')
        +post_hook: set disabled_optimizers = getvariable('optimierer_aus'); reset variable optimierer_aus
    05_morbiditaet: {+tags: [morbiditaet, bewertung]}
    06_besetzung:
      +tags: besetzung
      gruppenzeiten: {+tags: bewertung}
      risikomerkmale: {+tags: bewertung}
      gruppenzugehoerigkeit: {+tags: bewertung}
      merkmale:
        mitgliedschaften: {+tags: bewertung}
        merkmale_eingebaut: {+tags: bewertung}
        merkmale_eigene: {+tags: bewertung}
        personenmerkmale: {+tags: bewertung}
        zusatzmerkmale: {+tags: bewertung}
    07_gewichte: {+tags: gewichte}
    08_zuschlaege: {+tags: zuschlaege}
    09_zuweisungen: {+tags: zuweisungen}
    10_abschlag: {+tags: abschlag}
    11_folgen: {+tags: folgen}
    12_befunde:
      +tags: befunde
      daten:
        auffaellige_versicherte: {+tags: bewertung}
        diagnosen_verworfen: {+tags: bewertung}
        qualitaet_morbiditaet: {+tags: bewertung}
    13_ergebnisse: {+tags: ergebnisse}
