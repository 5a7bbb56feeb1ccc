models:
  - name: gruppenzeiten
    description: >-
      VB R.4, S.1, T.6.a: the groups in which a record counts, and with which of its days. One row per Lauf, master
      record and group in which it has days or a head.
