models:
  - name: fehler_absehbar
    description: >-
      VB S.1, T: the faults of fehler_besetzung as far as the deliveries show them before the grouping, and unread rows
      that may be their cause. One row per fault.
