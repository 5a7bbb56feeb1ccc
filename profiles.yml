# The profile of a checkout and of `morbirsa run`. A project that installs morbirsa as a package uses its own.
# profiles.yml is a copy of profiles/profiles.yml, since not every system clones a link.
morbirsa:
  target: run
  outputs:
    run: &run
      type: duckdb
      path: "{{ 'target/reproduktion' if var('reproduce', false)
        else var('output', env_var('MORBIRSA_OUTPUT', 'demo/output'))
        | string | replace('#', '_') | replace('?', '_') | replace(':', '_') }}/morbirsa.duckdb"
      threads: 1  # one model at a time; DuckDB spreads each over the cores
      config_options:
        preserve_insertion_order: false
        autoinstall_known_extensions: false
      plugins:
        - module: morbirsa.dbt_plugin
          config:
            output: "{{ 'target/reproduktion' if var('reproduce', false)
              else var('output', env_var('MORBIRSA_OUTPUT', 'demo/output')) }}"
            input: "{{ var('input', env_var('MORBIRSA_INPUT', '')) }}"
            rules: "{{ var('rules', env_var('MORBIRSA_RULES', '')) }}"
            memory: "{{ var('memory', env_var('MORBIRSA_MEMORY', '')) }}"
            threads: "{{ var('threads', env_var('MORBIRSA_THREADS', '')) }}"
    # For `morbirsa run`, whose database is discarded on failure. So nothing needs to be swapped or rolled back.
    disposable_database: &disposable
      <<: *run
      capabilities: {supports_rename: false, supports_transactions: false, supports_foreign_keys: false}
    # If it lacks what is built, nothing needs to be looked for either; see macros/projekt/leere_datenbank.sql.
    empty_database: *disposable
    # For sqlfluff and the lineage site, which must not lock a result database.
    offline:
      type: duckdb
      path: ":memory:"
      threads: 1
