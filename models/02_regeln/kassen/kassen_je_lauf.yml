models:
  - name: kassen_je_lauf
    description: >-
      VB S.2, § 18 Abs. 3 RSAV: each reporting Kasse with the Kasse it has become by the Lauf's Fusionsstand. One row
      per Lauf and reporting Kasse.
