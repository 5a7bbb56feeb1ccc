models:
  - name: deckungszellen
    description: >-
      VB T.1, Q.4: the persons' accounts, summed by each Merkmal. One row per slice, Lauf, Kasse, Merkmal and
      Ausprägung.
