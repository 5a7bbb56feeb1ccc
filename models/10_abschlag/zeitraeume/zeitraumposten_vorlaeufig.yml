models:
  - name: zeitraumposten_vorlaeufig
    description: >-
      VB L.1-L.6, M.2.a-c, N.2.a, N.3.a-c, O.2.a: the items of a period, before the Anpassungsfaktoren. One row per
      period of a Grundlagenbescheid, Kasse and position.
