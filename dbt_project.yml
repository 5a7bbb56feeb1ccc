name: morbirsa
profile: morbirsa
require-dbt-version: [">=1.11.0", "<1.12.0"]

# docs/dbt.md lists the vars. The models `einstellungen` and `ausgabe` hold them.

test-paths: [tests/data]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

on-run-start: "{{ morbirsa.bau_beginnen() }} {{ morbirsa.funktionen() }}"
on-run-end: "{{ morbirsa.bau_vermerken(results) }}"

seeds:
  morbirsa:
    +schema: morbirsa
    +tags: regeln
    +full_refresh: true  # an existing seed table would be reloaded by position

models:
  morbirsa:
    +schema: morbirsa
    +materialized: table
    01_eingabe: {+tags: eingabe}
    02_regeln: {+tags: regeln}
    03_pruefung: {+tags: pruefung}
    04_versicherte: {+tags: versicherte}
    05_morbiditaet: {+tags: morbiditaet}
    06_besetzung: {+tags: besetzung}
    07_gewichte: {+tags: gewichte}
    08_zuschlaege: {+tags: zuschlaege}
    09_zuweisungen: {+tags: zuweisungen}
    10_abschlag: {+tags: abschlag}
    11_folgen: {+tags: folgen}
    12_befunde: {+tags: befunde}
    13_ergebnisse: {+tags: ergebnisse}
