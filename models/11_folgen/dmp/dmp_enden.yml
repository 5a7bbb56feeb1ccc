models:
  - name: dmp_enden
    description: >-
      § 15 Abs. 7 Satz 3, § 24 Abs. 2 Nr. 2, Abs. 2a RSAV: the days with which an enrolment ends, by reason. One row per
      enrolment, reason and day; the earliest decides.
