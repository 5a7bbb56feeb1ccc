models:
  - name: guete_zellen
    description: >-
      Additive sums behind the measures of fit. With a the spending of a person, d the days, p the predicted spending
      per day and m the mean spending per day.
    columns:
      - name: lauf_id
        description: "The Lauf's number in laeufe."
        config: {meta: {unit: key}}
      - name: agg_id
        description: "The AGG's number in gruppen."
        config: {meta: {unit: key}}
      - name: land
        description: "The first two digits of the Kreis; null where it is unknown."
        config: {meta: {unit: key}}
      - name: anzahl_hmg
        description: "HMG after the hierarchy; 10 stands for 10 or more."
        config: {meta: {unit: count}}
      - name: versicherte
        description: "Persons."
        config: {meta: {unit: persons}}
      - name: versichertentage
        description: "Insured days."
        config: {meta: {unit: days}}
      - name: ausgaben
        description: "Sum of a."
        config: {meta: {unit: EUR}}
      - name: vorhersage_mikro
        description: "Sum of d p."
        config: {meta: {unit: millionths of a EUR}}
      - name: fehler_mikro
        description: "Sum of |a - d p|."
        config: {meta: {unit: millionths of a EUR}}
      - name: abweichung_mikro
        description: "Sum of |a - d m|."
        config: {meta: {unit: millionths of a EUR}}
      - name: fehlerquadrat_mal_100
        description: "Sum of (a - d p)² / d."
        config: {meta: {unit: hundredths of a EUR² per day}}
      - name: abweichungsquadrat_mal_100
        description: "Sum of (a - d m)² / d."
        config: {meta: {unit: hundredths of a EUR² per day}}

  - name: modellguete
    description: >-
      The in-sample fit of the final regression. With a the spending of a person (without Krankengeld, net of refunds
      and Risikopool), d the days, p the sum of the person's coefficients and m the mean spending per day.
    columns:
      - name: lauf
        description: "The Lauf."
        config: {meta: {unit: text}}
      - name: versicherte
        description: "Persons in the regression."
        config: {meta: {unit: persons}}
      - name: versichertentage
        description: "Insured days."
        config: {meta: {unit: days}}
      - name: r2
        description: "1 - sum((a - d p)² / d) / sum((a - d m)² / d), not adjusted."
        config: {meta: {unit: ratio}}
      - name: cpm
        description: "Cumming's Prediction Measure, 1 - sum(|a - d p|) / sum(|a - d m|)."
        config: {meta: {unit: ratio}}
      - name: mape
        description: "Mean absolute prediction error, sum(|a - d p|) over the insured years."
        config: {meta: {unit: EUR per insured year}}

  - name: deckungsquoten
    description: "Expected over actual spending, by AGG, number of HMG, Land and Kasse."
    columns:
      - name: lauf
        description: "The Lauf."
        config: {meta: {unit: text}}
      - name: merkmal
        description: "agg, anzahl_hmg, land or kasse."
        config: {meta: {unit: text}}
      - name: auspraegung
        description: >-
          The AGG; the number of HMG after the hierarchy, excluded ones among them (up to 10+); the Land's two digits
          or unbekannt; or the Betriebsnummer.
        config: {meta: {unit: text}}
      - name: versicherte
        description: "Persons in the regression; null for a Kasse."
        config: {meta: {unit: persons}}
      - name: versichertentage
        description: "Insured days."
        config: {meta: {unit: days}}
      - name: ausgaben
        description: >-
          The spending that the regression explains; for a Kasse, its Leistungsausgaben in KJ1 less the DMP-Pauschale
          for Leistungen.
        config: {meta: {unit: EUR}}
      - name: deckung
        description: >-
          The regression's prediction; for a Kasse, its Zuweisungen for spending with Krankengeld and Risikopool.
        config: {meta: {unit: EUR}}
      - name: deckungsquote
        description: "deckung over ausgaben; null without spending."
        config: {meta: {unit: ratio}}

  - name: risikofaktoren
    description: "Each Kasse's risk relative to all Kassen of the run."
    columns:
      - name: lauf
        description: "The Lauf."
        config: {meta: {unit: text}}
      - name: betriebsnummer
        description: "The Kasse at the Lauf's Fusionsstand."
        config: {meta: {unit: text}}
      - name: name
        description: "The Kasse's name."
        config: {meta: {unit: text}}
      - name: versichertentage
        description: "Insured days."
        config: {meta: {unit: days}}
      - name: risikofaktor
        description: >-
          Days times Gewichtungsfaktor over all groups but those for Krankengeld, per insured day; 1 is the mean of
          all Kassen.
        config: {meta: {unit: ratio}}

  - name: standardfehler
    description: "The final coefficients with their classical WLS standard errors."
    columns:
      - name: lauf
        description: "The Lauf."
        config: {meta: {unit: text}}
      - name: risikogruppe
        description: "The regressor. Empty, excluded and reference groups have no row."
        config: {meta: {unit: text}}
      - name: koeffizient
        description: "The Regressionskoeffizient."
        config: {meta: {unit: EUR per day}}
      - name: standardfehler
        description: "Its standard error; null for a group that is set to 0."
        config: {meta: {unit: EUR per day}}
      - name: p_wert
        description: "The p-value for a coefficient of 0."
        config: {meta: {unit: probability}}
      - name: geschaetzt_mit
        description: "For merged HMG, the group that names their common variable."
        config: {meta: {unit: text}}
      - name: unbestimmt
        description: "Whether the group is collinear with others."
        config: {meta: {unit: flag}}
