models:
  - name: deckung_je_bereich
    description: >-
      VB P, T: a Kasse's Zuweisungen against its Jahresrechnung (KJ1), by kind of spending. One row per Lauf with
      Zuweisungen, Kasse and area.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain:
          name: grain_deckung_je_bereich
          arguments: {columns: [lauf, betriebsnummer, bereich]}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: bereich
        data_type: varchar
        description: >-
          leistungen (without Krankengeld), krankengeld, verwaltung or satzung_ermessen; and mitglieder and vorsorge,
          whose Zuweisungen stand against no spending of their own.
        config: {meta: {unit: key}}
      - name: zuweisung
        data_type: decimal(18, 2)
        description: >-
          The area's positions of `zuweisungen`. The DMP-Pauschale is split between leistungen and verwaltung.
        config: {meta: {unit: EUR}}
      - name: ausgaben
        data_type: decimal(18, 2)
        description: The area's spending in KJ1.
        config: {meta: {unit: EUR}}
      - name: deckungsbeitrag
        data_type: decimal(18, 2)
        description: >-
          `zuweisung` less `ausgaben`.
        config: {meta: {unit: EUR}}
