models:
  - name: beanstandete_versicherte
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 1 RSAV: the persons for whose reports a Kasse must answer. One row per Jahresausgleich,
      merged Kasse and person.
