models:
  - name: lieferungen
    description: >-
      § 7 RSAV: checks and types the delivered files and tables, and fills the sources with them. One row per table
      delivered.
    config:
      pre_hook: "{{ morbirsa.eingabemodelle_abwarten() }}"
      post_hook: "{{ morbirsa.eingabe_vermerken() }}"
    columns:
      - {name: tabelle, description: The source table.}
      - {name: dateien, description: The files that it was read from.}
      - {name: relation, description: The user's table or model that it was read from.}
      - {name: zeilen, description: The rows read.}
      - {name: probleme, description: What could not be read.}
      - {name: unlesbar, description: The tables and columns that have gaps from those problems.}
      - {name: befunde, description: "What the readers repaired, left out or doubt, as rows of datenqualitaet."}
      - name: abdruecke
        description: The checksum, size and time of each file while it was read, and of the mapping file.
      - {name: programm, description: The files of the Python package and its libraries that read it.}
      - {name: leser, description: "A checksum of those files, of the input contract and of the schema written to."}
      - {name: in_place, description: Whether the models read some of the files themselves.}
      - {name: herkunft, description: A checksum of the table's files and of how they are read.}
