models:
  - name: zugang_je_zelle
    description: >-
      FL 1.1: the days in groups that the insured with a gap in their prior year probably lack. One row per Lauf, Kasse,
      AGG, gap and group.
