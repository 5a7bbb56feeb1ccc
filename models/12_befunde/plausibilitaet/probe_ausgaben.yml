models:
  - name: probe_ausgaben
    description: >-
      § 7 Abs. 1 RSAV: the spending of the sample, in the deliveries that the run reads. One row per Lauf and reported
      row.
