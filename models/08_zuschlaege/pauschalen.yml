models:
  - name: pauschalen
    description: >-
      VB A.1-A.3, B.4, P.0, P.4, P.5: the Pauschalen fixed in advance, and the fund's volume. One row per Lauf.
