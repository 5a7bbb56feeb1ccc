models:
  - name: erklaerung_verordnungen
    description: >-
      FL 1.3.2.4.1: each prescription with its fate and its Behandlungstage. One row per Lauf, input row and DxG.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - name: vorjahr_id
        description: >-
          The key of the prior year in `bestaende`. Läufe with the same key have the same rows.
      - {name: betriebsnummer, description: The Kasse that reported it.}
      - {name: bt, description: "Packs times DDD per pack, before annualisation."}
      - {name: dxg, description: A DxG that its ATC code belongs to.}
      - {name: befund, description: "Whether it counts (`gueltig`), or the first reason why not."}
      - {name: grund, description: "The `befund` in words."}
      - {name: quelle, description: The section that decides.}
