models:
  - name: angleichung_sonstige
    description: >-
      VB F.1.h-i, G.1, H.1.h-i, I.1, J.1: the target volume and Angleichungsfaktor for Verwaltung and for Satzungs- und
      Ermessensleistungen. One row per Bescheid and position.
