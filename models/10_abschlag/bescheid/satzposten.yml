models:
  - name: satzposten
    description: >-
      VB F.2.c, F.3-F.5, H.2.c, H.3-H.5: the items of a Grundlagenbescheid's rates, with their Angleichungsfaktoren. One
      row per Bescheid, Kasse with insured, rate (`position`) and item.
