models:
  - name: guete_zellen
    description: >-
      VB R.1.b, D.1.b: spending, prediction and errors of the final regression. One row per slice of persons, Lauf, AGG,
      Land and number of HMG.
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
        description: HMG after the hierarchy; 10 stands for 10 or more.
        config: {meta: {unit: count}}
      - name: versicherte
        description: Persons.
        config: {meta: {unit: persons}}
      - name: versichertentage
        description: Insured days.
        config: {meta: {unit: days}}
      - name: ausgaben
        description: Sum of a.
        config: {meta: {unit: EUR}}
      - name: vorhersage_mikro
        description: Sum of d p.
        config: {meta: {unit: millionths of a EUR}}
      - name: fehler_mikro
        description: Sum of |a - d p|.
        config: {meta: {unit: millionths of a EUR}}
      - name: abweichung_mikro
        description: Sum of |a - d m|.
        config: {meta: {unit: millionths of a EUR}}
      - name: fehlerquadrat_mal_100
        description: Sum of (a - d p)² / d.
        config: {meta: {unit: hundredths of a EUR² per day}}
      - name: abweichungsquadrat_mal_100
        description: Sum of (a - d m)² / d.
        config: {meta: {unit: hundredths of a EUR² per day}}
