models:
  - name: erklaerung_diagnosen
    description: >-
      FL 1.1-1.3.2.2: each reported diagnosis with its fate. One row per Lauf, input row and line of Anlage 1.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - name: vorjahr_id
        description: >-
          The key of the prior year in `bestaende`. Läufe with the same key have the same rows.
      - {name: icd, description: The code as reported.}
      - name: meldeart
        description: >-
          `gesichert` or `nicht_gesichert` if outpatient; else `hauptdiagnose`, `nebendiagnose` or `anderes_jahr`.
      - {name: betriebsnummer, description: The Kasse that reported it.}
      - {name: dxg, description: "The DxG of the line of Anlage 1, if there is one."}
      - {name: krankheit, description: The Krankheit of that line.}
      - {name: hauptdiagnose, description: "Whether it counts as a Hauptdiagnose (FL 1.3.1, 1.3.2.2)."}
      - {name: befund, description: "Whether it counts (`gueltig`), or the first reason why not."}
      - {name: grund, description: "The `befund` in words."}
      - {name: quelle, description: The section that decides.}
