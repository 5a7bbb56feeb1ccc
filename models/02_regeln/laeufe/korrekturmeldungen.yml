models:
  - name: korrekturmeldungen
    description: >-
      § 14 Abs. 3 Satz 2, § 18 Abs. 5 Satz 1, § 7 Abs. 4 Satz 2 Nr. 2 RSAV: the corrections that compute the Risikopool
      again, from the Korrekturmeldung of the spending. One row per such Lauf.
