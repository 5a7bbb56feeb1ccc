models:
  - name: bescheidwerte
    description: >-
      VB F.1.a, H.1.a, X: the announced values that a Grundlagenbescheid uses, from its Bekanntmachung or given. One row
      per Bescheid.
