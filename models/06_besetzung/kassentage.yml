models:
  - name: kassentage
    description: >-
      VB F.0.b, S.1.b, S.1.d: insured days (those in an AGG or AusAGG), the days in some other kinds of group, and
      `menge`, the insured heads or days by which the Lauf pays. One row per Lauf with a besetzung and merged Kasse.
