models:
  - name: leistungsausgaben_vorlaeufig
    description: >-
      VB T.1.b, T.1.d, IX: the sums that the Korrekturfaktoren apply to. One row per Lauf, Kasse and bereich.
