models:
  - name: messwerte_ergebnis
    description: >-
      § 3, § 18 Abs. 2 RSAV, VB Q.2: each Kasse's spending, days and Zuweisungen against its accounts, its official
      counts and its own past. One row per Lauf, Kasse and check.
