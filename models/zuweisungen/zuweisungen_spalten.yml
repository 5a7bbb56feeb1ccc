models:
  - name: zuweisungen
    columns:
      - &lauf
        name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - &betriebsnummer
        name: betriebsnummer
        description: "The Kasse, after the mergers up to the Fusionsstand (VB S.2)."
        config: {meta: {unit: key}}
      - name: position
        description: >-
          The line of the Bescheid, such as grundpauschale, hmg or risikopool. The lines add up; none is a subtotal.
        config: {meta: {unit: key}}
      - name: betrag
        description: "The amount for the Ausgleichsjahr, in whole cents."
        config: {meta: {unit: EUR}}
  - name: zuweisungen_je_gruppe
    columns:
      - *lauf
      - *betriebsnummer
      - name: risikogruppe
        description: "The group, such as AGG0001 or HMG0001."
        config: {meta: {unit: key}}
      - name: versicherte
        description: >-
          Persons in the group; in a Grundlagenbescheid those of the last day (VB F.0.b). Empty where a given besetzung
          has none.
        config: {meta: {unit: persons}}
      - name: versichertentage
        description: >-
          Insured days in the group; for a KAGG the days with entitlement to Krankengeld, for DMP the days of enrolment
          (VB S.1).
        config: {meta: {unit: days}}
      - name: zu_abschlag_je_monat
        description: "The monthly Zuschlag or Abschlag, in a Grundlagenbescheid only (VB D.5.d, D.6.c)."
        config: {meta: {unit: EUR per person and month}}
      - name: zu_abschlag_je_tag
        description: "The Zuschlag (+) or Abschlag (-) (VB R.5.d, R.6.c, T.6.e)."
        config: {meta: {unit: EUR per day}}
      - name: art
        description: "The kind of group, such as agg, hmg or kagg."
        config: {meta: {unit: key}}
      - name: betrag
        description: "Days or heads times the Zuschlag, unrounded and before any factor or Krankengeld share."
        config: {meta: {unit: EUR}}
