models:
  - name: laeufe_zuschlaege
    description: >-
      VB B, D, III, P, R, IX, X: where each Lauf gets its key figures and its Zu- und Abschläge. One row per Lauf.
