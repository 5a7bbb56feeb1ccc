name: morbirsa
profile: morbirsa
require-dbt-version: [">=1.11.0", "<1.12.0"]

# The vars (input, output, year, lauf, rules, memory, threads) are read in profiles/profiles.yml.

test-paths: [tests/data]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

on-run-start: "{{ funktionen() }} {{ fehlerarten() }}"

seeds:
  +full_refresh: true  # an existing seed table would be reloaded by position

models:
  +materialized: table
