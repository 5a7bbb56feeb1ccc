models:
  - name: bescheidposten
    description: >-
      VB F.2.a-b, G.2, H.2.a-b, I.2, J.2: the items of a Grundlagenbescheid's sums, with their Angleichungsfaktoren. One
      row per Bescheid, Kasse with insured, position and item.
