models:
  - name: vorausschau_historie
    description: >-
      VB S.1.e, T.1.c, § 14 RSAV: what a forecast takes from a Kasse's own figures of the year that it learns from. One
      row per Kasse.
