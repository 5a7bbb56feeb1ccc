models:
  - name: bescheid_vorlaeufig
    description: >-
      VB F.1.b-g, F.2, H.1.b-g, H.2: a Grundlagenbescheid's sums before the Angleichung. One row per Bescheid, Kasse and
      kind of group.
