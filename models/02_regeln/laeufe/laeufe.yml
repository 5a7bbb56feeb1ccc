models:
  - name: laeufe
    description: >-
      VB X: the Läufe of this run, with the stages that each computes. One row per Lauf that was asked for or that one
      of these builds on.
