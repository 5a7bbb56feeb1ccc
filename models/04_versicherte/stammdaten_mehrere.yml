models:
  - name: stammdaten_mehrere
    description: >-
      VB F.0.a, S.1.a: what holds for a person with several records. One row per delivery and person.
