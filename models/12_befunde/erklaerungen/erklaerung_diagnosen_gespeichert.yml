models:
  - name: erklaerung_diagnosen_gespeichert
    description: >-
      FL 1.1-1.3.2.2: what the database knows of the diagnoses without the input. One row per Lauf, person, set of codes
      that count alike, quarter and line of Anlage 1.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - name: vorjahr_id
        description: >-
          The key of the prior year in `bestaende`. Läufe with the same key have the same rows.
      - {name: icd, description: "All codes of the run that the law treats alike here, since they are stored as one."}
      - {name: meldeart, description: "`gesichert` or `stationaer`."}
      - {name: betriebsnummer, description: "Empty, as it is not stored."}
      - {name: dxg, description: "The DxG of the line of Anlage 1, if there is one."}
      - {name: krankheit, description: The Krankheit of that line.}
      - {name: hauptdiagnose, description: "Whether it counts as a Hauptdiagnose (FL 1.3.1, 1.3.2.2)."}
      - {name: befund, description: "Whether it counts (`gueltig`), or the first reason why not."}
      - {name: grund, description: "The `befund` in words."}
      - {name: quelle, description: The section that decides.}
