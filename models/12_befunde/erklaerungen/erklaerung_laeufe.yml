models:
  - name: erklaerung_laeufe
    description: >-
      VB X: what can be explained of each Lauf. One row per Lauf.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: quelle_gewichte, description: The Lauf whose regression gave its Zuschläge.}
      - {name: mit_personen, description: Whether it grouped persons and counted their days.}
      - {name: mit_betraegen, description: Whether it computed amounts.}
      - {name: nur_gruppen, description: Whether it has only amounts per group.}
      - {name: hinweise, description: Its notes.}
      - name: rang
        description: >-
          1 for the Lauf that is explained by default: the Jahresausgleich, or else the latest.
