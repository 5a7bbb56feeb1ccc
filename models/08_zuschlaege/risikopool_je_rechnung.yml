models:
  - name: risikopool_je_rechnung
    description: >-
      VB P.7.b, R.5.d.i: what another threshold adds to the Risikopool, and so takes from the Zuschläge. One row per
      Lauf and calculation whose threshold is not the one that is paid.
