models:
  - name: sonstige_faktoren
    description: >-
      VB IX, X Pos. 9c, 9d, 10b: the factors that restore the sums of the Jahresausgleich for Verwaltung and for
      Satzungs- und Ermessensleistungen. One row per correction and part.

unit_tests:
  - name: a_correction_is_brought_back_to_the_sums_of_its_jahresausgleich
    description: >-
      VB IX: Verwaltung was 100 EUR and would now be 30 + 40, so its factor is 100 / 70. That for Satzungsleistungen is
      given. The DMP has none, and nor has the Jahresausgleich.
    model: sonstige_faktoren
    given:
      - {input: "ref('morbirsa', 'sonstige_posten_vorlaeufig')", format: sql,
         rows: "from (values ('JA', 'v', 100), ('KJA', 'v', 30), ('KJA', 'v', 40), ('JA', 's', 8), ('KJA', 's', 9),
           ('JA', null, 1), ('KJA', null, 2)) as t (lauf, teil, betrag)"}
      - {input: "ref('morbirsa', 'laeufe_zuweisungen')", format: sql,
         rows: "select unnest(['JA', 'KJA']) as lauf, lauf = 'KJA' as korrektur, 'JA' as jahresausgleich,
           map {'zuweisungsfaktor_s': 0.5} as gegeben"}
    expect:
      format: csv
      rows: |
        lauf,teil,faktor
        KJA,v,1.428571428571
        KJA,s,0.5
