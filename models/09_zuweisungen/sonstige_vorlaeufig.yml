models:
  - name: sonstige_vorlaeufig
    description: >-
      VB T.2-T.5, § 13 Abs. 2 RSAV: the other Zuweisungen before the factors of a correction, unrounded. One row per
      Lauf, Kasse and part.
