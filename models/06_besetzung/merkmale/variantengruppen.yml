models:
  - name: variantengruppen
    description: >-
      § 8 Abs. 4 RSAV: the groups that each variant adds, and those whose Deckung it demands (`bedingung`). One row per
      variant, group and role.
