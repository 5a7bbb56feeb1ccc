models:
  - name: erklaerung_regression
    description: >-
      § 19 RSAV, VB R.1.b.v-vii: what the exclusion and the final regression did to a group. One row per Lauf, group and
      event.
    columns:
      - {name: lauf, description: "The Lauf of the regression; `quelle_gewichte` in `erklaerung_laeufe` leads there."}
      - {name: risikogruppe, description: '{{ doc("risikogruppe") }}'}
      - {name: runde, description: The round; 0 for an exclusion.}
      - name: schritt
        description: >-
          `ausgeschlossen`, `vereinigt`, `auf_null_gesetzt`, or `gemeinsam` for a shared final coefficient.
      - {name: grund, description: "The reason, or the groups that share the coefficient."}
