models:
  - name: identitaet_monat_summe_zwoelftel
    description: >-
      § 16 Abs. 2 Satz 3 RSAV: the amounts of each month add up to a twelfth of the fund's volume, as first paid and as
      corrected, and those of a longer period to as many twelfths. One row per breach, so none.
    data_tests:
      - ohne_zeilen: {name: monat_summe_zwoelftel}

unit_tests:
  - name: a_month_may_miss_its_twelfth_only_by_what_rounding_explains
    description: >-
      § 16 Abs. 2 Satz 3 RSAV: a twelfth is 100 billion €. One position may be off by 0.005 €, its 8 rounded factors by
      0.4 €, and 40 rounded rates for 50 billion days by 1 €. So 1.40 € too much pass, and 1.41 € do not.
    model: identitaet_monat_summe_zwoelftel
    given:
      - input: ref('morbirsa', 'zeitraumposten')
        format: sql
        rows: |
          select *, 'GB1' as lauf, zeitraum_id as von, zeitraum_id as bis
          from (values (1, 100000000001.40), (2, 100000000001.41)) as t (zeitraum_id, betrag)
      - input: ref('morbirsa', 'bescheidwerte')
        format: sql
        rows: select 'GB1' as lauf, false as gegeben, 50000000000 as menge
      - input: ref('morbirsa', 'pauschalen')
        format: sql
        rows: select 'GB1' as lauf, 1200000000000 as einnahmen_bereinigt
    expect:
      format: csv
      rows: |
        zeitraum_id
        2
