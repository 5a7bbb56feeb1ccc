models:
  - name: ausgaben_zum_vergleich
    description: >-
      VB Q.1, Q.4: the Läufe that need no spending per person, but read it to set it against the Zuweisungen. One row
      per such Lauf.
