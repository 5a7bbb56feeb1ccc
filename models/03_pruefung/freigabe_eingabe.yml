models:
  - name: freigabe_eingabe
    description: >-
      § 7 Abs. 4 RSAV: stops the build before the person-level work, naming each fault's file and rows. One row.
