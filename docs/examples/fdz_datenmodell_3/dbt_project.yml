name: fdz_datenmodell_3
profile: fdz_datenmodell_3

flags:
  send_anonymous_usage_stats: false

vars:
  # Read by morbirsa.
  year: 2021
  input_schema: klassifikation
  input_refs:
    sa100: fdz_sa100
    sa400: fdz_sa400
    sa500: fdz_sa500
    sa600: fdz_sa600
    kassen: fdz_kassen
  # Read by this project; see README.md.
  diagnosejahr: 2020
  fall_mit_vsid: true
