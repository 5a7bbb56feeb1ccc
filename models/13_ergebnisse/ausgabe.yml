models:
  - name: ausgabe
    description: "§ 18 Abs. 4 RSAV: where the result files go. One row."
    columns:
      - {name: output, description: "The var `output`, unless that is the database's folder; empty for no files."}
      - {name: bei_der_datenbank, description: Whether the files go into the database's folder.}
      - {name: streng, description: "The var `strict`: whether a warning keeps them from being written."}
