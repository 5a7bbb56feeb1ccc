models:
  - name: varianten_summen
    description: >-
      VB R.1.b: the sums of `varianten_zellen` in euros, in sample and cross-validated. One row per Lauf, variant and
      sample, and further rows for each Ausprägung and each Kasse.
