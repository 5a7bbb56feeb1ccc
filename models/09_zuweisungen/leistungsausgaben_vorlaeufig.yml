models:
  - name: leistungsausgaben_vorlaeufig
    description: >-
      VB T.1.a, T.1.c, T.6.f, FL 2.6.1, 2.6.3: the Zuweisungen for standardised spending with the BAS-Korrekturen,
      before the Korrekturfaktoren and unrounded. One row per Lauf, Kasse and position; `bereich` is laokg or
      krankengeld.
