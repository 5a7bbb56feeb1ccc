models:
  - name: korrekturfaktoren
    description: >-
      VB T.1.b, T.1.d, IX: the factors on the Zuweisungen for spending. One row per Lauf and bereich.

unit_tests:
  - name: a_korrekturfaktor_restores_kj1_and_then_the_jahresausgleich
    description: >-
      VB T.1.b, T.1.d, IX: with a BAS-Korrektur the Kassen draw 750 + 500 EUR where KJ1 has 1,000, so the factor is 0.8.
      Krankengeld has none and keeps 1, although it draws 99 of 100. The correction draws 800 and 110, and is brought to
      the Jahresausgleich's sums by 1,080 / 800 and 99 / 110, as its Risikopool pays 80 less (§ 18 Abs. 1 Satz 5 RSAV).
    model: korrekturfaktoren
    given:
      - input: ref('morbirsa', 'leistungsausgaben_vorlaeufig')
        format: sql
        rows: |
          with t (lauf, bereich, mit_bas_korrektur, betrag) as (values
            ('JA', 'laokg', true, 750),
            ('JA', 'laokg', true, 500),
            ('JA', 'krankengeld', false, 99),
            ('KJA', 'laokg', true, 800),
            ('KJA', 'krankengeld', false, 110)
          ) from t
      - input: ref('morbirsa', 'laeufe_zuweisungen')
        format: sql
        rows: |
          with t (lauf, korrektur, jahresausgleich, gegeben) as (values
            ('JA', false, 'JA', null::map(text, decimal(28, 12))),
            ('KJA', true, 'JA', null)
          ) from t
      - input: ref('morbirsa', 'kenngroessen_gkv')
        format: sql
        rows: select 'JA' as lauf, 1000 as laokg, 100 as krankengeld
      - input: ref('morbirsa', 'risikopool')
        format: sql
        rows: select unnest(['JA', 'KJA', 'KJA']) as lauf, unnest([160, 50, 30]) as betrag
    expect:
      format: csv
      rows: |
        lauf,bereich,faktor
        JA,laokg,0.8
        JA,krankengeld,1
        KJA,laokg,1.35
        KJA,krankengeld,0.9

  - name: a_given_korrekturfaktor_prevails_over_the_computed_one
    description: >-
      VB T.1.b, T.1.d, IX: 1.5 is given for the Jahresausgleich's spending, and 1.25 for the correction's Krankengeld.
      With a BAS-Korrektur, Krankengeld draws 70 EUR where its own KJ1 has 100, so its factor is 100 / 70. The
      correction draws 300 for spending and has no Risikopool case left, so it is brought to 70 * 1.5 + 160 EUR.
    model: korrekturfaktoren
    given:
      - {input: "ref('morbirsa', 'leistungsausgaben_vorlaeufig')", format: sql,
         rows: "select *, true as mit_bas_korrektur
           from (values ('JA', 70), ('KJA', 300)) as l (lauf, betrag), unnest(['laokg', 'krankengeld']) as b (bereich)"}
      - {input: "ref('morbirsa', 'laeufe_zuweisungen')", format: sql,
         rows: "select *, 'JA' as jahresausgleich, map(['zuweisungsfaktor_' || bereich], [faktor]) as gegeben
           from (values ('JA', false, 'laokg', 1.5), ('KJA', true, 'krankengeld', 1.25))
           as t (lauf, korrektur, bereich, faktor)"}
      - {input: "ref('morbirsa', 'kenngroessen_gkv')", format: sql,
         rows: "select unnest(['JA', 'other']) as lauf, 1000 as laokg, unnest([100, 200]) as krankengeld"}
      - {input: "ref('morbirsa', 'risikopool')", format: sql, rows: "select 'JA' as lauf, 160 as betrag"}
    expect:
      format: csv
      rows: |
        lauf,bereich,faktor
        JA,laokg,1.5
        JA,krankengeld,1.428571428571
        KJA,laokg,0.883333333333
        KJA,krankengeld,1.25
