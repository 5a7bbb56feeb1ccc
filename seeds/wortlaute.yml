seeds:
  - name: wortlaute
    description: >
      The words for the notes on a Lauf and for the items of a payment (VB X). One row per key. In a wording, `{0}` to
      `{4}` stand for the `argumente` of the note or item.
    config:
      column_types:
        {schluessel: varchar, art: varchar, englisch: varchar, deutsch: varchar, quelle: varchar,
         englisch_frueher: varchar}
    columns:
      - {name: schluessel, description: "The key, which stays when the words change."}
      - name: art
        description: >-
          `hinweis` for a note, `posten` for an item of an amount, `satzposten` for an item of a Grundlagenbescheid's
          rate.
      - {name: englisch, description: The wording in the tables and on the command line.}
      - {name: deutsch, description: The wording in German. The Bescheid shows that of the notes.}
      - {name: quelle, description: The section that the note or item is about.}
      - name: englisch_frueher
        description: >-
          The wording in result format 1 or 2, if it was another. Their folders hold no keys, and are read by their
          English.
