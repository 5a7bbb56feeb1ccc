models:
  - name: identitaet_korrektur_ist_neutral
    description: >-
      VB IX: a correction keeps the sums of its Jahresausgleich, and on unchanged data and Kassen it changes nothing.
      One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: korrektur_ist_neutral}
