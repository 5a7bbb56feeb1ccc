models:
  - name: besetzung
    columns:
      - name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: "The Kasse, after the mergers up to the Fusionsstand (VB S.2)."
        config: {meta: {unit: key}}
      - name: risikogruppe
        description: "The group, such as AGG0001 or HMG0001."
        config: {meta: {unit: key}}
      - name: versichertentage
        description: >-
          Insured days in the group; for a KAGG the days with entitlement to Krankengeld, for DMP the days of enrolment
          (VB S.1).
        config: {meta: {unit: days}}
      - name: versicherte
        description: >-
          Persons in the group; in a Grundlagenbescheid those of the last day (VB F.0.b). Empty where a given besetzung
          has none.
        config: {meta: {unit: persons}}
