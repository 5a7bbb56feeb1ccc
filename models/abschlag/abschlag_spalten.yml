models:
  - name: bescheidpositionen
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
        description: "The kind of group, krankengeld or grundpauschale."
        config: {meta: {unit: key}}
      - name: vor_angleichung
        description: "Days or heads times Zuschläge (or Grundpauschale), for the period or for one month."
        config: {meta: {unit: EUR}}
      - name: angleichungsfaktor
        description: "Scales the kind of group to its target volume (VB F.1); empty for the Grundpauschale."
        config: {meta: {unit: ratio}}
      - name: betrag
        description: >-
          The sum after the Angleichung; agg and ausagg include that of their Grundpauschalen. It gives the rates and is
          not paid.
        config: {meta: {unit: EUR}}
  - name: grundlagenbescheide
    columns:
      - *lauf
      - *betriebsnummer
      - name: einheit
        description: "Whether the rates are per insured day (tag) or per insured and month (monat)."
        config: {meta: {unit: text}}
      - name: menge
        description: "The insured days or heads that the Kasse's sums are divided by."
        config: {meta: {unit: "days or persons, by einheit"}}
      - name: risikoadjustierte_grundpauschale
        description: "The Kasse's rate for spending (VB F.2)."
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: grundzuweisung_verwaltung
        description: "The Kasse's rate for Verwaltung (VB F.3)."
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: grundzuweisung_satzung_ermessen
        description: "The rate for Satzungs- und Ermessensleistungen (VB F.4)."
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: grundzuweisung_dmp
        description: "The rate for those enrolled in a DMP."
        config: {meta: {unit: "EUR per day or per person and month, by einheit"}}
      - name: veraenderung_je_mitglied
        description: "The rise or cut per member (VB B.5)."
        config: {meta: {unit: EUR per member and month}}
  - name: korrekturbetraege
    columns:
      - *lauf
      - *betriebsnummer
      - name: position
        description: "As in monatszuweisungen, and verwaltung_kuerzung."
        config: {meta: {unit: key}}
      - name: betrag
        description: "What the Lauf pays (+) or claims back (-), in whole cents."
        config: {meta: {unit: EUR}}
  - name: monatszuweisungen
    columns:
      - *lauf
      - *betriebsnummer
      - name: monat
        description: "The month of the Ausgleichsjahr, 1 to 12."
        config: {meta: {unit: month}}
      - name: position
        description: "One of leistungsausgaben, verwaltung, satzung_ermessen, dmp and mitglieder."
        config: {meta: {unit: key}}
      - name: betrag
        description: "The amount as first paid, after the Anpassungsfaktor, in whole cents."
        config: {meta: {unit: EUR}}
