models:
  - name: jahresrechnung
    description: >-
      § 4 RSAV, FL 2.1.1, 2.1.2, VB B.6.a, P.6.a: the KJ1, given in sums or by account. One row per Berichtsjahr and
      reporting Kasse.
