models:
  - name: bescheidsaetze_vorlaeufig
    description: >-
      VB F.2.c, F.3, F.4, H.2.c, H.3, H.4: each Kasse's rates per insured and month, or per day, before the Angleichung
      of Verwaltung and of Satzungs- und Ermessensleistungen. One row per Bescheid and Kasse with insured.
