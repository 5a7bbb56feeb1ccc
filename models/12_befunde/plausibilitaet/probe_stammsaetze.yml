models:
  - name: probe_stammsaetze
    description: >-
      § 7 Abs. 1 RSAV: technique. The master records of a sample of persons. One row per record.
