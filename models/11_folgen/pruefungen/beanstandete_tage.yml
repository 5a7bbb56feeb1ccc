models:
  - name: beanstandete_tage
    description: >-
      § 21 Abs. 2 Satz 1 Nr. 1, 3 RSAV: the days that a Kasse's contested reports added to a group, or took from one
      that they displaced. One row per slice, Jahresausgleich, merged Kasse, group and, for an RGG, Kreis.
