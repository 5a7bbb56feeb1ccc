models:
  - name: wohnlandgruppen
    description: >-
      § 269 Abs. 3 Satz 2 SGB V, § 8 Abs. 6 RSAV: whether Auslandsversicherte are grouped by their state of residence,
      and into which WLG. One row.
