# `dbt build --vars` sets the vars. `morbirsa run` sets the environment variables instead, which dbt does not
# render as Jinja, so that any path is safe.
morbirsa:
  target: run
  outputs:
    run:
      type: duckdb
      path: "{{ var('output', env_var('MORBIRSA_OUTPUT', 'demo/output')) }}/morbirsa.duckdb"
      threads: 1  # one model at a time; DuckDB spreads each over the cores
      config_options:
        preserve_insertion_order: false
        autoinstall_known_extensions: false
      plugins:
        - module: morbirsa.dbt_plugin
          config:
            input: "{{ var('input', env_var('MORBIRSA_INPUT', '')) }}"
            rules: "{{ var('rules', env_var('MORBIRSA_RULES', '')) }}"
            year: "{{ var('year', env_var('MORBIRSA_YEAR', '2021')) }}"
            lauf: "{{ var('lauf', env_var('MORBIRSA_LAUF', 'JA')) }}"
            memory: "{{ var('memory', env_var('MORBIRSA_MEMORY', '')) }}"
            threads: "{{ var('threads', env_var('MORBIRSA_THREADS', '')) }}"
    # For sqlfluff and the lineage site, which must not lock a result database.
    offline:
      type: duckdb
      path: ":memory:"
      threads: 1
