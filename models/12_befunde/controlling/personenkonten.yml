models:
  - name: personenkonten
    description: >-
      VB T.1, T.4, T.6, Q.4, § 14 RSAV: what each person brings a Kasse, and what they cost it. One row per
      Jahresausgleich, Kasse and person with days or spending there.
    config: {access: public}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: pseudonym
        data_type: varchar
        description: '{{ doc("pseudonym") }}'
        config: {meta: {unit: key}}
      - name: versichertentage
        data_type: integer
        description: The person's insured days at the Kasse.
        config: {meta: {unit: days}}
      - name: zuweisung
        data_type: decimal(18, 8)
        description: >-
          The person's share as `explain` gives it: Grundpauschale, Zu- und Abschläge, the standardised Krankengeld, the
          DMP-Pauschale and a computed Risikopool.
        config: {meta: {unit: EUR}}
      - name: ausgaben
        data_type: decimal(18, 8)
        description: >-
          The spending that this share is meant to cover, net of refunds: all but Krankengeld, and the standardised part
          of that. Empty if the input has no spending per person.
        config: {meta: {unit: EUR}}
      - name: deckungsbeitrag
        data_type: decimal(18, 8)
        description: >-
          `zuweisung` less `ausgaben`.
        config: {meta: {unit: EUR}}
      - name: zugangsschaetzung
        data_type: decimal(18, 8)
        description: >-
          What a history at other Kassen probably adds to `zuweisung`: the mean for the person's age, sex and gap.
        config: {meta: {unit: EUR}}
      - name: agg
        data_type: varchar
        description: The AGG of the person's age and sex, for Auslandsversicherte too.
        config: {meta: {unit: text}}
      - name: altersklasse
        data_type: varchar
        description: 0-17, 18-44, 45-64, 65-79 or 80+.
        config: {meta: {unit: text}}
      - name: anzahl_hmg
        data_type: varchar
        description: The number of HMG after the hierarchy, up to 10+.
        config: {meta: {unit: text}}
      - name: bewegung
        data_type: varchar
        description: >-
          The first that applies at this Kasse: tod, geburt, abgang, zugang, bestand.
        config: {meta: {unit: text}}
      - name: emg
        data_type: varchar
        description: The EMG as up to 2020; empty for those without one.
        config: {meta: {unit: text}}
      - name: kreis
        data_type: varchar
        description: The first five digits of the AGS, or unbekannt.
        config: {meta: {unit: text}}
      - name: land
        data_type: varchar
        description: Its first two digits, or unbekannt.
        config: {meta: {unit: text}}
      - name: verstorben
        data_type: varchar
        description: 1 for those who died in the year, else 0.
        config: {meta: {unit: text}}
