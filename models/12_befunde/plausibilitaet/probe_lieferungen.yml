models:
  - name: probe_lieferungen
    description: >-
      § 7 Abs. 1 RSAV: the person-level deliveries that the run reads, and those of the year before each, which it may
      not read otherwise. One row per delivery.
