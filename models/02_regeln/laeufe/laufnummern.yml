models:
  - name: laufnummern
    description: >-
      VB X: technique. Small numbers for the Läufe and for the master data that they read, which person-level tables
      carry in place of texts. One row per Lauf.
