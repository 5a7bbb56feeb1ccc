models:
  - name: folgefaktoren
    description: >-
      VB T.1.b, T.2, § 270 Abs. 3 SGB V: what a Kasse gets for one more euro of Zuschlag: the Korrekturfaktor, and the
      Verwaltung that follows spending, less a cut. One row per Lauf with amounts and Kasse.
