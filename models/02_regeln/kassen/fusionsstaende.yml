models:
  - name: fusionsstaende
    description: >-
      VB K, S.2, X: the Kasse that each reporting Kasse has become, by the Fusionsstand of each Lauf and the first of
      each month. One row per date and reporting Kasse.
