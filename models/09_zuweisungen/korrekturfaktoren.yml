models:
  - name: korrekturfaktoren
    description: >-
      VB T.1.b, T.1.d, IX: the factors on the Zuweisungen for spending. One row per Lauf and bereich.
