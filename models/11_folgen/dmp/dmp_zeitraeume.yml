models:
  - name: dmp_zeitraeume
    description: >-
      § 15 Abs. 7, § 24 Abs. 3 RSAV: the part of the year in which an enrolment earns the DMP-Pauschale. One row per
      Jahresausgleich, enrolment and period with the Kasse; `von` is after `bis` where there is none.
