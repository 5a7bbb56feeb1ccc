models:
  - name: stammsaetze
    description: >-
      VB S.1.b: the master records that count. One row per delivery and distinct record.
