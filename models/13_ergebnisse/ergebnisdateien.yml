models:
  - name: ergebnisdateien
    description: >-
      § 18 Abs. 4 RSAV: writes the result tables to the output folder. One row per file. dbt runs this only after every
      test on these tables and their ancestors has passed.
