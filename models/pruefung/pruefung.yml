models:
  - name: fehler_eingabe
    data_tests: [ohne_fehler]
  - name: fehler_besetzung
    data_tests: [ohne_fehler]
