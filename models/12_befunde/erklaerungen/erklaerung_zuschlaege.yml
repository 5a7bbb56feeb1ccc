models:
  - name: erklaerung_zuschlaege
    description: >-
      VB D.1-D.6, R.1-R.6, T.6: the steps from a group's coefficient to its weight and its Zu- or Abschlag. One row per
      Lauf, group and step.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: risikogruppe, description: '{{ doc("risikogruppe") }}'}
      - {name: schritt, description: The order of the steps.}
      - {name: rechenart, description: "`x`, `/`, `+` or `-`; `=` for a result, and empty for the first figure."}
      - {name: groesse, description: The figure's name.}
      - {name: wert, description: "Its value, to 12 decimals."}
      - {name: quelle, description: Its section.}
