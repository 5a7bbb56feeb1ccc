models:
  - name: mengen
    description: >-
      VB F.2, H.2, T.1: what a Lauf multiplies with the Zuschläge: heads or days. One row per Lauf, Kasse and occupied
      group.
