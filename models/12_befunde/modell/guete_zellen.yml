models:
  - name: guete_zellen
    description: >-
      VB R.1.b, D.1.b: technique. Spending, prediction and errors of the final regression, summed over persons in whole
      numbers so that no sum depends on the order of the rows. One row per slice of persons, Lauf, AGG, Land and number
      of HMG.
    columns:
      - name: lauf_id
        description: The Lauf's number in laeufe.
        config: {meta: {unit: key}}
      - name: agg_id
        description: The AGG's number in gruppen.
        config: {meta: {unit: key}}
      - name: land
        description: The first two digits of the Kreis; null where it is unknown.
        config: {meta: {unit: key}}
      - name: anzahl_hmg
        description: HMG after the hierarchy.
        config: {meta: {unit: count}}
      - name: versicherte
        description: Persons.
        config: {meta: {unit: persons}}
      - name: versichertentage
        description: Sum of d, a person's insured days.
        config: {meta: {unit: days}}
      - name: ausgaben
        description: Sum of a, a person's spending.
        config: {meta: {unit: EUR}}
      - name: vorhersage
        description: Sum of d p, where p is the sum of the person's coefficients.
        config: {meta: {unit: EUR}}
      - name: fehler_absolut
        description: Sum of |a - d p|.
        config: {meta: {unit: EUR}}
      - name: abweichung_absolut
        description: Sum of |a - d m|, where m is the Hundert-Prozent-Wert.
        config: {meta: {unit: EUR}}
      - name: fehler_quadriert
        description: Sum of (a - d p)² / d.
        config: {meta: {unit: EUR² per day}}
      - name: abweichung_quadriert
        description: Sum of (a - d m)² / d.
        config: {meta: {unit: EUR² per day}}

unit_tests:
  - name: errors_are_measured_against_the_prediction_and_against_the_mean
    description: >-
      VB R.1.b: the AGG predicts 2 € a day and the HMG 6 € more; the mean is 5 €. Two persons without HMG have 100 days
      each and spend 150 € and 250 €: both are 50 € off their prediction of 200 €, and 350 € and 250 € off the mean.
      Squared and divided by the days, that is 25 + 25 and 1,225 + 625. The third has the HMG and spends the predicted
      1,600 € in 200 days, 600 € off the mean; 600² / 200 = 1,800.
    model: guete_zellen
    given:
      - {input: "ref('morbirsa', 'gruppenzugehoerigkeit')", format: sql,
         rows: "select 1 as lauf_id, 3 as person_id, 2 as gruppe_id"}
      - input: ref('morbirsa', 'vollerhebung')
        format: sql
        rows: |
          with t (person_id, versichertentage, laokg) as (values
            (1, 100, 150),
            (2, 100, 250),
            (3, 200, 1600)
          )
          select
            *, 1 as lauf_id, 1 as agg_id, 1 as kreis_id, true as in_regression,
            false as verstorben
          from t
      - input: ref('morbirsa', 'gewichte_risikomerkmale')
        format: sql
        rows: |
          with t (art, risikogruppe, regressionskoeffizient) as (values
            ('agg', 'AGG0001', 2::decimal(28, 12)),
            ('hmg', 'HMG0001', 6)
          ) select *, 'JA' as lauf, 'endgueltig' as rechnung from t
      - input: ref('morbirsa', 'gezahlte_gruppen')
        format: sql
        rows: select unnest([1, 2]) as gruppe_id, unnest(['AGG0001', 'HMG0001']) as risikogruppe
      - input: ref('morbirsa', 'kreise')
        format: sql
        rows: select 1 as kreis_id, '01001' as kreis, []::integer[] as rgg_ids
      - input: ref('morbirsa', 'vollerhebung_kenngroessen')
        format: sql
        rows: select 'JA' as lauf, 5 as hundert_prozent_wert_laokg
      - input: ref('morbirsa', 'laeufe')
        format: sql
        rows: select 'JA' as lauf, 1 as lauf_id, true as regression
    expect:
      format: csv
      rows: |
        anzahl_hmg,vorhersage,fehler_absolut,abweichung_absolut,fehler_quadriert,abweichung_quadriert
        0,400,100,600,50,1850
        1,1600,0,600,0,1800
