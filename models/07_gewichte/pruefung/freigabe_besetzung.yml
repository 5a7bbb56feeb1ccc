models:
  - name: freigabe_besetzung
    description: >-
      VB S.1, T: stops the build before weights and payments, naming each fault's file. One row.
