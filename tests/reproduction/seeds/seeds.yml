seeds:
  - {name: referenz_sa100, config: {column_types: {ags: varchar}}}  # dbt would drop the leading zero
