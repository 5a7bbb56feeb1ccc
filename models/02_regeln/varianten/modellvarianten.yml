models:
  - name: modellvarianten
    description: >-
      § 8 Abs. 4 RSAV: the risk models of this run, which are the one in force and its variants. One row per model.
