models:
  - name: vorsorge_teilnahmen
    description: >-
      § 15 Abs. 1, 6 RSAV: the insured by the highest Stufe of their Vorsorge at a Kasse. One row per Lauf that
      reads them, merged Kasse, Stufe and whether they have a master record there.
