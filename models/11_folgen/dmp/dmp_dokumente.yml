models:
  - name: dmp_dokumente
    description: >-
      § 24 Abs. 2 Nr. 2 c, Abs. 2a, § 25 Abs. 2 RSAV: the Dokumentationen that count for an enrolment. One row per
      enrolment and Dokumentationsdatum.
