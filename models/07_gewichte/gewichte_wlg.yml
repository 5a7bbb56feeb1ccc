models:
  - name: gewichte_wlg
    description: >-
      § 269 Abs. 3 Satz 2, Abs. 4 SGB V, § 8 Abs. 6 RSAV: the Gewichtungsfaktoren of the WLG. One row per Lauf with a
      regression, calculation and WLG.
