models:
  - name: bewertung
    description: >-
      VB S.1, T.1.a, X Anlage 1: each person's days in each group times its Zu- or Abschlag, unrounded and before any
      factor, as `zuweisungen_je_gruppe` has them for the Kasse. One row per Jahresausgleich, person, Kasse and group.
    columns:
      - {name: schluessel, description: "The item's key: `gruppe`, `grundpauschale` or `dmp`."}
