models:
  - name: anpassungsfaktoren
    description: >-
      VB L.1, M.2.d-i, N.2.b-g, N.3.d-i, O.2.b: the Anpassungsfaktoren, computed or given. One row per period and
      position but DMP, which is paid as it comes: what it takes beyond its volume is taken from spending and
      Verwaltung, by their shares of the DMP-Pauschale.
