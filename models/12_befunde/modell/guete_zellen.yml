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
