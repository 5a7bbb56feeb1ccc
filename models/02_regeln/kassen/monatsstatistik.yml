models:
  - name: monatsstatistik
    description: >-
      VB L.1.a, M.1: the monthly statistics KM1, KM6 and KM7. One row per reporting Kasse and month; month 0 is the
      December before the Ausgleichsjahr.
