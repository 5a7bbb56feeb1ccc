fdz_datenmodell_3:
  target: local
  outputs:
    local:
      type: duckdb
      path: datenmodell_3.duckdb
      threads: 4
