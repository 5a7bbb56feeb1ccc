models:
  - name: erstattungsfaktoren
    description: >-
      VB Q.4, C.4.b: the refund factors. One row per Lauf and merged Kasse with spending or refunds.
    config: {tags: [ergebnistabelle], access: public, contract: {enforced: true}}
    data_tests:
      - grain: {name: grain_erstattungsfaktoren, arguments: {columns: [lauf, betriebsnummer]}}
    columns:
      - name: lauf
        data_type: varchar
        description: '{{ doc("lauf") }}'
        config: {meta: {unit: key}}
      - name: lauf_id
        data_type: tinyint
        description: The Lauf's number within this run.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        data_type: varchar
        description: '{{ doc("betriebsnummer") }}'
        config: {meta: {unit: key}}
      - name: kasse_id
        data_type: smallint
        description: The Kasse's number within this run.
        config: {meta: {unit: key}}
      - name: mit_ausgaben
        data_type: boolean
        description: Whether the Kasse reported person-level spending.
        config: {meta: {unit: flag}}
      - name: laokg
        data_type: decimal(38, 4)
        description: Person-level spending without Krankengeld, before refunds.
        config: {meta: {unit: EUR}}
      - name: hlb1
        data_type: decimal(38, 4)
        description: Spending in Hauptleistungsbereich 1, Ärzte.
        config: {meta: {unit: EUR}}
      - name: hlb3
        data_type: decimal(38, 4)
        description: Spending in Hauptleistungsbereich 3, Apotheken.
        config: {meta: {unit: EUR}}
      - name: hlb4
        data_type: decimal(38, 4)
        description: Spending in Hauptleistungsbereich 4, Krankenhaus.
        config: {meta: {unit: EUR}}
      - name: krankengeld
        data_type: decimal(38, 4)
        description: Person-level Krankengeld, before refunds.
        config: {meta: {unit: EUR}}
      - name: air
        data_type: decimal(38, 4)
        description: Arzneimittel- und Impfstoffrabatte; 0 in a Lauf that does not deduct them.
        config: {meta: {unit: EUR}}
      - name: iva
        data_type: decimal(38, 4)
        description: Anschubfinanzierung of integrated care; 0 in a Lauf that does not deduct it.
        config: {meta: {unit: EUR}}
      - name: kr
        data_type: decimal(38, 4)
        description: Lump-sum rebates and repayments from hospitals.
        config: {meta: {unit: EUR}}
      - name: rvz
        data_type: decimal(38, 4)
        description: Rückzahlungen und Vorauszahlungen auf Zuzahlungen.
        config: {meta: {unit: EUR}}
      - name: ivkur
        data_type: decimal(38, 4)
        description: Komplexpauschalen and rebates (IVKuR).
        config: {meta: {unit: EUR}}
      - name: eoekg
        data_type: decimal(38, 4)
        description: Refunds other than those for Krankengeld.
        config: {meta: {unit: EUR}}
      - name: ekg
        data_type: decimal(38, 4)
        description: Refunds for Krankengeld.
        config: {meta: {unit: EUR}}
      - name: nach_abzuegen
        data_type: decimal(38, 4)
        description: laokg less air, kr and iva.
        config: {meta: {unit: EUR}}
      - name: laokg_netto
        data_type: decimal(38, 4)
        description: nach_abzuegen plus rvz and ivkur, less eoekg.
        config: {meta: {unit: EUR}}
      - name: airf
        data_type: double
        description: The factor that takes air from hlb3.
        config: {meta: {unit: ratio}}
      - name: krf
        data_type: double
        description: The factor that takes kr from hlb4.
        config: {meta: {unit: ratio}}
      - name: fiva
        data_type: double
        description: The factor that takes iva from hlb1 and hlb4.
        config: {meta: {unit: ratio}}
      - name: frvz
        data_type: double
        description: The factor that adds rvz to all spending without Krankengeld.
        config: {meta: {unit: ratio}}
      - name: fivkur
        data_type: double
        description: The factor that adds ivkur to all spending without Krankengeld.
        config: {meta: {unit: ratio}}
      - name: eflaokg
        data_type: double
        description: The factor that takes eoekg from all spending without Krankengeld.
        config: {meta: {unit: ratio}}
      - name: ohne_nenner
        data_type: boolean
        description: Whether a factor is 1 because its denominator is 0.
        config: {meta: {unit: flag}}
