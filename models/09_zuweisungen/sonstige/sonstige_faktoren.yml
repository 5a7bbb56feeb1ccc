models:
  - name: sonstige_faktoren
    description: >-
      VB IX, X Pos. 9c, 9d, 10b: the factors that restore the sums of the Jahresausgleich for Verwaltung and for
      Satzungs- und Ermessensleistungen. One row per correction and part.
