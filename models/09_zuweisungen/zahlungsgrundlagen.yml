models:
  - name: zahlungsgrundlagen
    description: >-
      VB S.1, T: a Kasse's days, members and own amounts, as reported or as forecast. One row per Lauf with amounts and
      Kasse.
