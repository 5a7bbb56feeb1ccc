models:
  - name: stammdaten
    description: >-
      VB F.0.a, S.1.a: what holds for a person over all their records. One row per delivery and person.
