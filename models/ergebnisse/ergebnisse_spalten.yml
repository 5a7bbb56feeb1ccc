models:
  - name: datenqualitaet
    columns:
      - &lauf
        name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - name: tabelle
        description: "The table that the finding concerns."
        config: {meta: {unit: text}}
      - name: grund
        description: "What was found."
        config: {meta: {unit: text}}
      - name: folge
        description: "What the run did about it."
        config: {meta: {unit: text}}
      - name: anzahl
        description: "How often it was found."
        config: {meta: {unit: count}}
      - name: warnung
        description: "Whether it may make the results wrong."
        config: {meta: {unit: flag}}
  - name: hinweise
    columns:
      - *lauf
      - name: hinweis
        description: "A note on how the Lauf came about."
        config: {meta: {unit: text}}
  - name: kenngroessen
    columns:
      - *lauf
      - name: name
        description: "The name of the key figure."
        config: {meta: {unit: key}}
      - name: wert
        description: "Its value, rounded to 12 decimals."
        config:
          meta:
            unit: >-
              by name; ratio for a faktor, an anteil and je_euro, persons for mitglieder, otherwise EUR per year or per
              the period or person that the name gives
