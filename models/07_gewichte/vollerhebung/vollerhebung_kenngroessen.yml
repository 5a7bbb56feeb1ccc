models:
  - name: vollerhebung_kenngroessen
    description: >-
      VB C.5, D.3.d, Q.5, R.3.d, FL 2.2.3, 2.4.3: the Hundert-Prozent-Werte of the Vollerhebung and the
      KG-Erstattungsfaktor. One row per Lauf with KAGG averages.
