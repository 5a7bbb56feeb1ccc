models:
  - name: identitaet_monat_summe_zwoelftel
    description: >-
      § 16 Abs. 2 Satz 3 RSAV: the amounts of each month add up to a twelfth of the fund's volume, as first paid and as
      corrected, and those of a longer period to as many twelfths. One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: monat_summe_zwoelftel}
