models:
  - name: bescheidsaetze_vorlaeufig
    description: >-
      VB F.2.c, F.3-F.5, H.2.c, H.3-H.5: each Kasse's rates per insured and month, or per day, as the sums of their
      items before the Angleichung of Verwaltung and of Satzungs- und Ermessensleistungen. One row per Bescheid and
      Kasse with insured.
