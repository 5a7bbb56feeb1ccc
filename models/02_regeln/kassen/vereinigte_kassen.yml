models:
  - name: vereinigte_kassen
    description: >-
      § 18 Abs. 3 Satz 2 RSAV, VB S.2: the numbers that stand for one and the same Kasse in the Jahresausgleich. One row
      per pair, each number with itself included.
