models:
  - name: gebuehren_je_antrag
    description: >-
      § 26 Abs. 1 Satz 2-4 RSAV: the fee and the Auslagen of each application for the Zulassung of a DMP. One row per
      Jahresausgleich and application.
