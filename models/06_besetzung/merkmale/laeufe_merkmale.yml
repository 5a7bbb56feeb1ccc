models:
  - name: laeufe_merkmale
    description: "VB S.1, IX: the Läufe whose insured have Merkmale. One row per such Lauf."
