models:
  - name: dmp_beginn
    description: >-
      § 15 Abs. 7 Satz 1, § 24 Abs. 1 RSAV: the enrolments in a DMP, each with the day on which it begins. One row per
      Jahresausgleich and distinct enrolment at a merged Kasse.
