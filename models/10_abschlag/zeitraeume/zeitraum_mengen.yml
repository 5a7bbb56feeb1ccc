models:
  - name: zeitraum_mengen
    description: >-
      VB K, M.1, N.1, O.1: each Kasse's rates and numbers for a period. One row per period of a Grundlagenbescheid and
      Kasse at its Fusionsstand.
