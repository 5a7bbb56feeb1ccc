models:
  - name: messwerte_werte
    description: >-
      VB A, P.0, § 14, § 22, § 23 RSAV: the single values against what the data imply. One row per Lauf and value.
