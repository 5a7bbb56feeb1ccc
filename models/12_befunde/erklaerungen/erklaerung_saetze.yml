models:
  - name: erklaerung_saetze
    description: >-
      VB T.1.a, T.1.c, T.4, T.6.f: what a Jahresausgleich pays for a day, at whichever Kasse. One row per Lauf and item.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: posten, description: "A group, `Grundpauschale` or `DMP`."}
      - {name: satz, description: Its euros per day.}
      - {name: faktor, description: "The share of them that is paid, which is less than 1 for the Krankengeld."}
      - {name: schluessel, description: "The item's key, as in `posten`."}
      - {name: argumente, description: "What fills the key's wording, as in `posten`."}
