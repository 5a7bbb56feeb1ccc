models:
  - name: kassen_je_lauf
    description: >-
      VB S.2: each reporting Kasse with the Kasse it has become by the Lauf's Fusionsstand. One row per Lauf and
      reporting Kasse.
