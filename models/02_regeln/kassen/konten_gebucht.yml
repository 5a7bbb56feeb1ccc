models:
  - name: konten_gebucht
    description: >-
      § 4 RSAV, FL 2.1.1, 2.1.2: the accounts of the KJ1 with their position, which is null if none is mapped. One row
      per input row.
