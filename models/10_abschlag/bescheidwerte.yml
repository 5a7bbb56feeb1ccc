models:
  - name: bescheidwerte
    description: >-
      VB X: the announced values that a Grundlagenbescheid uses, from its Bekanntmachung or given. One row per Bescheid.
