models:
  - name: laeufe_abschlag
    description: >-
      VB F-K, M-O, X: the Läufe that issue a Grundlagenbescheid or correct earlier amounts. One row per Lauf.
