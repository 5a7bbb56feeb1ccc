models:
  - name: stammsaetze_mehrere
    description: >-
      VB F.0.c, S.1.b: the records of persons who have several. One row per delivery and distinct record: identical ones
      count once.
