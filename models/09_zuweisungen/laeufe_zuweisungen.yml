models:
  - name: laeufe_zuweisungen
    description: >-
      VB F.2, H.2, T, IX: the Läufe that multiply insured with Zuschläge. One row per Lauf.
