models:
  - name: fehler_abschlag
    data_tests: [ohne_fehler]
