models:
  - name: angleichung_gruppen
    description: >-
      VB F.1.a-g, G.1, H.1.a-g, I.1, J.1: the target volume and Angleichungsfaktor of each kind of group. One row per
      Bescheid and kind.
