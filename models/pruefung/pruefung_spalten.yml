models:
  - name: auffaellige_zeilen
    columns:
      - name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - name: tabelle
        description: "The input table."
        config: {meta: {unit: text}}
      - name: berichtsjahr
        description: "The Berichtsjahr of the delivery."
        config: {meta: {unit: year}}
      - name: betriebsnummer
        description: "The Kasse that reported the row; empty for a finding about a person."
        config: {meta: {unit: key}}
      - name: pseudonym
        description: "The person, as in the input."
        config: {meta: {unit: key}}
      - name: wert
        description: "What identifies the row; a code and quarter, a PZN and date, or an amount."
        config: {meta: {unit: text}}
      - name: grund
        description: "What was found."
        config: {meta: {unit: text}}
