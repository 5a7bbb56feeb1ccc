models:
  - name: blg_wirkung
    columns:
      - &lauf
        name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - &risikogruppe
        name: risikogruppe
        description: "The group, such as AGG0001 or HMG0001."
        config: {meta: {unit: key}}
      - name: versichertentage
        description: >-
          Insured days in the group; for a KAGG the days with entitlement to Krankengeld, for DMP the days of enrolment
          (VB S.1).
        config: {meta: {unit: days}}
      - &zu_abschlag_je_tag
        name: zu_abschlag_je_tag
        description: "The Zuschlag (+) or Abschlag (-) (VB R.5.d, R.6.c, T.6.e)."
        config: {meta: {unit: EUR per day}}
      - name: mit_rgg
        description: "The Zu- und Abschläge for the Land's insured with RGG, without Grundpauschale and Krankengeld."
        config: {meta: {unit: EUR}}
      - name: ohne_rgg
        description: "The same from the calculation without RGG."
        config: {meta: {unit: EUR}}
  - name: blg_zuschlaege
    columns:
      - *lauf
      - *risikogruppe
      - *zu_abschlag_je_tag
  - name: hmg_ausschluss_pruefung
    columns:
      - *lauf
      - name: hmg
        description: "The hierarchisierte Morbiditätsgruppe (FL 1.1)."
        config: {meta: {unit: key}}
      - name: tage_basis
        description: "The HMG's days in the base year (§ 19 Abs. 3 RSAV)."
        config: {meta: {unit: days}}
      - name: tage
        description: "Its days in the Ausgleichsjahr."
        config: {meta: {unit: days}}
      - name: steigerungsrate
        description: "tage over tage_basis, less 1."
        config: {meta: {unit: ratio}}
      - name: durchschnittliche_steigerungsrate
        description: "The same for the summed days of all HMG with a basis."
        config: {meta: {unit: ratio}}
      - name: rang_steigerung
        description: "The rank by growth, from 1 for the highest."
        config: {meta: {unit: ordinal}}
      - name: unter_den_hoechsten
        description: "Whether it is among those with the highest growth (§ 19 Abs. 4 Satz 1 RSAV)."
        config: {meta: {unit: flag}}
      - name: ueber_durchschnitt
        description: "Whether its growth exceeds the set multiple of the average (§ 19 Abs. 4 Satz 1 RSAV)."
        config: {meta: {unit: flag}}
      - name: ueber_mindestbesetzung
        description: "Whether its days exceed the minimum share of all days (§ 19 Abs. 4 Satz 2 RSAV)."
        config: {meta: {unit: flag}}
      - name: ausnahme
        description: "Whether hmg_ausnahmen exempts it (§ 19 Abs. 6 RSAV)."
        config: {meta: {unit: flag}}
      - name: rang_volumen
        description: "The rank by volume among the conspicuous HMG; empty for the others."
        config: {meta: {unit: ordinal}}
      - name: ausgeschlossen
        description: "Whether it is excluded (§ 19 Abs. 5 RSAV)."
        config: {meta: {unit: flag}}
      - name: zuschlag_vor_ausschluss
        description: "Its Zuschlag in the calculation that excludes nothing."
        config: {meta: {unit: EUR per day}}
      - name: zuweisungsvolumen
        description: "tage times zuschlag_vor_ausschluss."
        config: {meta: {unit: EUR}}
  - name: zuschlaege
    columns:
      - *lauf
      - *risikogruppe
      - name: gewichtungsfaktor
        description: >-
          The coefficient relative to the Hundert-Prozent-Wert; for Krankengeld, net of refunds (VB R.1.c, R.2.d,
          R.3.e).
        config: {meta: {unit: ratio}}
      - *zu_abschlag_je_tag
      - name: zu_abschlag_je_monat
        description: "The monthly Zuschlag or Abschlag, in a Grundlagenbescheid only (VB D.5.d, D.6.c)."
        config: {meta: {unit: EUR per person and month}}
      - name: regressionskoeffizient
        description: >-
          The final coefficient; 0 for an empty, excluded or reference group, empty for a BLG or a given weight.
        config: {meta: {unit: EUR per day}}
