models:
  - name: leistungsausgaben
    description: >-
      VB T.1, T.6, § 14 Abs. 3 RSAV: the Zuweisungen for spending, not yet in cents; their sum is the base of T.2. One
      row per Lauf, Kasse and position.
