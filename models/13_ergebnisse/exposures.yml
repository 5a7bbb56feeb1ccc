exposures:
  - name: report
    label: report.html
    type: dashboard
    description: "VB X: one run at a glance, written with the result files. Small cells are suppressed."
    owner: {name: morbirsa}
    depends_on:
      - ref('morbirsa', 'bedarf')
      - ref('morbirsa', 'besetzung')
      - ref('morbirsa', 'deckungsquoten')
      - ref('morbirsa', 'erklaerung_gruppen')
      - ref('morbirsa', 'erklaerung_regression')
      - ref('morbirsa', 'gezahlte_gruppen')
      - ref('morbirsa', 'gruppen')
      - ref('morbirsa', 'guete_zellen')
      - ref('morbirsa', 'hinweise')
      - ref('morbirsa', 'hmg_ausschluss')
      - ref('morbirsa', 'hmg_ausschluss_pruefung')
      - ref('morbirsa', 'kassenliste')
      - ref('morbirsa', 'kassentage')
      - ref('morbirsa', 'kg_normalgleichungen')
      - ref('morbirsa', 'korrekturbetraege')
      - ref('morbirsa', 'laeufe')
      - ref('morbirsa', 'lieferumfang')
      - ref('morbirsa', 'meldungen')
      - ref('morbirsa', 'mengen')
      - ref('morbirsa', 'modellguete')
      - ref('morbirsa', 'monatszuweisungen')
      - ref('morbirsa', 'normalgleichungen')
      - ref('morbirsa', 'positionen')
      - ref('morbirsa', 'regressionsrunden')
      - ref('morbirsa', 'risikofaktoren')
      - ref('morbirsa', 'risikopool')
      - ref('morbirsa', 'standardfehler')
      - ref('morbirsa', 'varianten_guete')
      - ref('morbirsa', 'varianten_wirkung')
      - ref('morbirsa', 'variantenschritte')
      - ref('morbirsa', 'vollerhebung_summen')
      - ref('morbirsa', 'zuschlaege')
      - ref('morbirsa', 'zuweisungen')

  - name: bescheid
    label: Bescheid
    type: application
    description: "VB X: each Kasse's recalculated Bescheid with its Anlage 1, which `morbirsa bescheid` writes."
    owner: {name: morbirsa}
    depends_on:
      - ref('morbirsa', 'erklaerung_bescheid')
      - ref('morbirsa', 'erklaerung_gruppen')
      - ref('morbirsa', 'erklaerung_kassen')
      - ref('morbirsa', 'hinweise')
      - ref('morbirsa', 'kenngroessen')
      - ref('morbirsa', 'laeufe')
      - ref('morbirsa', 'positionen')
      - ref('morbirsa', 'posten')
      - ref('morbirsa', 'regel')
      - ref('morbirsa', 'zuschlaege')
      - ref('morbirsa', 'zuweisungen_je_gruppe')

  - name: explain
    label: morbirsa explain
    type: analysis
    description: "FL 1, VB T: a person's way from diagnoses to euros, and each line of a Kasse's Bescheid."
    owner: {name: morbirsa}
    depends_on:
      - ref('morbirsa', 'einstellungen')
      - ref('morbirsa', 'erklaerung_bescheid')
      - ref('morbirsa', 'erklaerung_betraege')
      - ref('morbirsa', 'erklaerung_diagnosen')
      - ref('morbirsa', 'erklaerung_diagnosen_gespeichert')
      - ref('morbirsa', 'erklaerung_dxg')
      - ref('morbirsa', 'erklaerung_gruppen')
      - ref('morbirsa', 'erklaerung_kassen')
      - ref('morbirsa', 'erklaerung_laeufe')
      - ref('morbirsa', 'erklaerung_mengen')
      - ref('morbirsa', 'erklaerung_personen')
      - ref('morbirsa', 'erklaerung_regression')
      - ref('morbirsa', 'erklaerung_saetze')
      - ref('morbirsa', 'erklaerung_verordnungen')
      - ref('morbirsa', 'erklaerung_zuschlaege')
      - ref('morbirsa', 'hmg_zuordnung')
      - ref('morbirsa', 'laeufe')
      - ref('morbirsa', 'lieferungen')
      - ref('morbirsa', 'positionen')
      - ref('morbirsa', 'posten')

  - name: diff
    label: morbirsa diff
    type: analysis
    description: "VB T: what changed between two runs, split by causes and into days and Zuschläge."
    owner: {name: morbirsa}
    depends_on:
      - ref('morbirsa', 'einstellungen')
      - ref('morbirsa', 'ergebnisdateien')
      - ref('morbirsa', 'gruppen')
      - ref('morbirsa', 'kassen')
      - ref('morbirsa', 'kassen_je_lauf')
      - ref('morbirsa', 'laeufe')
      - ref('morbirsa', 'personen')
      - ref('morbirsa', 'posten')
      - ref('morbirsa', 'zeiten')

  - name: kassenbericht
    label: morbirsa report
    type: dashboard
    description: "VB T: one Kasse's Zuweisungen, margins and forecast, in German."
    owner: {name: morbirsa}
    depends_on:
      - ref('morbirsa', 'deckung_je_bereich')
      - ref('morbirsa', 'deckungsbeitraege')
      - ref('morbirsa', 'erklaerung_gruppen')
      - ref('morbirsa', 'erklaerung_kassen')
      - ref('morbirsa', 'gruppen')
      - ref('morbirsa', 'gruppenarten')
      - ref('morbirsa', 'hinweise')
      - ref('morbirsa', 'laeufe')
      - ref('morbirsa', 'laeufe_controlling')
      - ref('morbirsa', 'positionen')
      - ref('morbirsa', 'vorausschau')
      - ref('morbirsa', 'vorausschau_annahmen')
      - ref('morbirsa', 'vorausschau_ausgleich')
      - ref('morbirsa', 'vorausschau_gruppen')
      - ref('morbirsa', 'vorausschau_historie')
      - ref('morbirsa', 'vorausschau_luecken')
      - ref('morbirsa', 'vorausschau_plan')
      - ref('morbirsa', 'vorausschau_schritte')
      - ref('morbirsa', 'warnungen')
      - ref('morbirsa', 'zugangsschaetzung')
      - ref('morbirsa', 'zuweisungen')
