models:
  - name: ausgaben
    description: >-
      VB C.4.c, Q.4: spending without Krankengeld, net of refunds, to 8 decimals. One row per Lauf and input row.
