models:
  - name: verwaltungssaetze
    description: >-
      VB P.2, § 13 Abs. 1 and 2 RSAV: the rates for Verwaltung. One row per Lauf that computes its Zuschläge.
