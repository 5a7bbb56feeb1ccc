models:
  - name: hmg_zuordnung
    columns:
      - name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - name: hmg
        description: "The hierarchisierte Morbiditätsgruppe (FL 1.1)."
        config: {meta: {unit: key}}
      - name: pseudonym
        description: "The person, as in the input."
        config: {meta: {unit: key}}
