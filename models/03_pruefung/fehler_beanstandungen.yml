models:
  - name: fehler_beanstandungen
    description: >-
      § 21 Abs. 2 RSAV: contested reports that are of another delivery or were never made, and faults in the estimate.
      One row per fault.
