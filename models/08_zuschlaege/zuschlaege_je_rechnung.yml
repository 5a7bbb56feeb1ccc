models:
  - name: zuschlaege_je_rechnung
    description: >-
      VB D.5.c, D.5.d.i, D.6.c.i, R.5.c-d, R.6.c, FL 2.5.6-2.5.8: Zu- und Abschläge, per month in a Bekanntmachung and
      else per day. One row per Lauf, calculation and group.
