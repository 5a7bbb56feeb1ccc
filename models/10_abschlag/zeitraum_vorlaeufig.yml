models:
  - name: zeitraum_vorlaeufig
    description: >-
      VB L.1, M.2.a-c, N.2.a, N.3.a-c, O.2.a: rates times numbers, before the Anpassungsfaktoren. One row per period,
      Kasse and position.
