models:
  - name: ausschoepfung
    columns:
      - &lauf
        name: lauf
        description: "The Lauf, such as JA or GB1 (VB X)."
        config: {meta: {unit: key}}
      - &betriebsnummer
        name: betriebsnummer
        description: "The Kasse, after the mergers up to the Fusionsstand (VB S.2)."
        config: {meta: {unit: key}}
      - name: laokg_gemeldet
        description: "Person-level spending without Krankengeld, net of refunds."
        config: {meta: {unit: EUR}}
      - name: laokg_kj1
        description: "Spending without Krankengeld in the Jahresrechnung (KJ1)."
        config: {meta: {unit: EUR}}
      - name: quote_laokg
        description: "laokg_gemeldet over laokg_kj1; empty where that is 0."
        config: {meta: {unit: ratio}}
      - name: ausschluss_laokg
        description: "Whether the input excludes the Kasse from the regression (VB Q.2)."
        config: {meta: {unit: flag}}
      - name: krankengeld_gemeldet
        description: "Person-level Krankengeld, net of refunds."
        config: {meta: {unit: EUR}}
      - name: krankengeld_kj1
        description: "Net Krankengeld in the Jahresrechnung (KJ1)."
        config: {meta: {unit: EUR}}
      - name: quote_krankengeld
        description: "krankengeld_gemeldet over krankengeld_kj1; empty where that is 0."
        config: {meta: {unit: ratio}}
      - name: ausschluss_kg
        description: "Whether the input excludes the Kasse from the Krankengeld weights (VB Q.2)."
        config: {meta: {unit: flag}}
  - name: erstattungsfaktoren
    columns:
      - *lauf
      - *betriebsnummer
      - name: lauf_id
        description: "The Lauf's number within this run."
        config: {meta: {unit: key}}
      - name: kasse_id
        description: "The Kasse's number within this run."
        config: {meta: {unit: key}}
      - name: mit_ausgaben
        description: "Whether the Kasse reported person-level spending."
        config: {meta: {unit: flag}}
      - name: laokg
        description: "Person-level spending without Krankengeld, before refunds."
        config: {meta: {unit: EUR}}
      - name: hlb1
        description: "Spending in Hauptleistungsbereich 1, Ärzte."
        config: {meta: {unit: EUR}}
      - name: hlb3
        description: "Spending in Hauptleistungsbereich 3, Apotheken."
        config: {meta: {unit: EUR}}
      - name: hlb4
        description: "Spending in Hauptleistungsbereich 4, Krankenhaus."
        config: {meta: {unit: EUR}}
      - name: krankengeld
        description: "Person-level Krankengeld, before refunds."
        config: {meta: {unit: EUR}}
      - name: air
        description: "Arzneimittel- und Impfstoffrabatte; 0 in a Lauf that does not deduct them."
        config: {meta: {unit: EUR}}
      - name: iva
        description: "Anschubfinanzierung of integrated care; 0 in a Lauf that does not deduct it."
        config: {meta: {unit: EUR}}
      - name: kr
        description: "Lump-sum rebates and repayments from hospitals."
        config: {meta: {unit: EUR}}
      - name: rvz
        description: "Rückzahlungen und Vorauszahlungen auf Zuzahlungen."
        config: {meta: {unit: EUR}}
      - name: ivkur
        description: "Komplexpauschalen and rebates (IVKuR)."
        config: {meta: {unit: EUR}}
      - name: eoekg
        description: "Refunds other than those for Krankengeld."
        config: {meta: {unit: EUR}}
      - name: ekg
        description: "Refunds for Krankengeld."
        config: {meta: {unit: EUR}}
      - name: nach_abzuegen
        description: "laokg less air, kr and iva."
        config: {meta: {unit: EUR}}
      - name: laokg_netto
        description: "nach_abzuegen plus rvz and ivkur, less eoekg."
        config: {meta: {unit: EUR}}
      - name: airf
        description: "The factor that takes air from hlb3."
        config: {meta: {unit: ratio}}
      - name: krf
        description: "The factor that takes kr from hlb4."
        config: {meta: {unit: ratio}}
      - name: fiva
        description: "The factor that takes iva from hlb1 and hlb4."
        config: {meta: {unit: ratio}}
      - name: frvz
        description: "The factor that adds rvz to all spending without Krankengeld."
        config: {meta: {unit: ratio}}
      - name: fivkur
        description: "The factor that adds ivkur to all spending without Krankengeld."
        config: {meta: {unit: ratio}}
      - name: eflaokg
        description: "The factor that takes eoekg from all spending without Krankengeld."
        config: {meta: {unit: ratio}}
      - name: ohne_nenner
        description: "Whether a factor is 1 because its denominator is 0."
        config: {meta: {unit: flag}}
  - name: gewichtungsfaktoren
    columns:
      - *lauf
      - &risikogruppe
        name: risikogruppe
        description: "The group, such as AGG0001 or HMG0001."
        config: {meta: {unit: key}}
      - name: gewichtungsfaktor
        description: >-
          The coefficient relative to the Hundert-Prozent-Wert; for Krankengeld, net of refunds (VB R.1.c, R.2.d,
          R.3.e).
        config: {meta: {unit: ratio}}
  - name: hmg_ausschluss
    columns:
      - *lauf
      - name: hmg
        description: "The hierarchisierte Morbiditätsgruppe (FL 1.1)."
        config: {meta: {unit: key}}
  - name: regressionsrunden
    columns:
      - *lauf
      - *risikogruppe
      - name: rechnung
        description: >-
          The calculation; alle_hmg excludes no HMG, endgueltig is the final one, ohne_rgg leaves out the RGG.
        config: {meta: {unit: key}}
      - name: runde
        description: "The round, from 1."
        config: {meta: {unit: ordinal}}
      - name: koeffizient
        description: "The coefficient that the round estimated."
        config: {meta: {unit: EUR per day}}
      - name: standardfehler
        description: "Its standard error; empty where it is not estimated."
        config: {meta: {unit: EUR per day}}
      - name: p_wert
        description: "The p-value of its two-sided t-test."
        config: {meta: {unit: probability}}
      - name: geschaetzt_mit
        description: "The group that names the merged variable to which this one belongs; empty if it stands alone."
        config: {meta: {unit: key}}
      - name: schritt
        description: "What the round did; beibehalten, auf_null_gesetzt, vereinigt or bleibt_null."
        config: {meta: {unit: text}}
      - name: grund
        description: "Why the group was merged or set to 0."
        config: {meta: {unit: text}}
      - name: unbestimmt
        description: "Whether the data leave the coefficient undetermined."
        config: {meta: {unit: flag}}
      - name: letzte_runde
        description: "Whether this round gives the result."
        config: {meta: {unit: flag}}
  - name: risikopool
    columns:
      - *lauf
      - *betriebsnummer
      - name: betrag
        description: "The pool's share of the spending above the threshold, not rounded to cents."
        config: {meta: {unit: EUR}}
      - name: betrag_ausland
        description: "The part of betrag for Auslandsversicherte."
        config: {meta: {unit: EUR}}
      - name: versicherte
        description: "The Kasse's persons above the threshold; empty where the amounts are given."
        config: {meta: {unit: persons}}
