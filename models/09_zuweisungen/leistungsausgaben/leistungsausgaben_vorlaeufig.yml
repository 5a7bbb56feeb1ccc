models:
  - name: leistungsausgaben_vorlaeufig
    description: >-
      VB T.1.b, T.1.d, IX: the sums that the Korrekturfaktoren apply to. One row per Lauf, Kasse and bereich.

unit_tests:
  - name: the_sums_before_the_korrekturfaktoren_are_not_rounded_to_cents
    description: >-
      VB T.1.b, T.1.d: 1 / 7 € and a BAS-Korrektur of 2 € add up to 12 decimals. Krankengeld has no BAS-Korrektur.
    model: leistungsausgaben_vorlaeufig
    given:
      - {input: "ref('morbirsa', 'leistungsposten_vorlaeufig')", format: sql,
         rows: "select 'JA' as lauf, 'A' as betriebsnummer, * from (values ('laokg', 'hmg', 0.142857142857),
           ('laokg', 'bas_korrektur_laokg', 2), ('krankengeld', 'krankengeld', 5)) as t (bereich, position, betrag)"}
    expect:
      format: csv
      rows: |
        bereich,mit_bas_korrektur,betrag
        laokg,true,2.142857142857
        krankengeld,false,5
