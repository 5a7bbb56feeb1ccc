models:
  - name: laeufe_besetzung
    description: >-
      VB F.2, H.2, T.1, X, § 15 RSAV: the Läufe that count days and insured per Kasse. One row per Lauf with a
      besetzung.
