models:
  - name: risikopoolposten
    description: >-
      § 14 Abs. 2 and 3 RSAV: the item for the Risikopool. One row per Lauf with a Risikopool and Kasse.
