models:
  - name: variantentage
    description: >-
      VB S.1: the days in the groups that only the variants have and nobody is paid for. One row per Lauf, Kasse and
      group.
