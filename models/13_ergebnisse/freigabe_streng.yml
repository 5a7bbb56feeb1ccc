models:
  - name: freigabe_streng
    description: >-
      § 7 Abs. 6 RSAV: under the var `strict`, any warning stops the build before the results are written. One row.
