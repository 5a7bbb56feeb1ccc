models:
  - name: fehler_beanstandungen
    description: >-
      § 21 Abs. 2 RSAV: contested diagnoses that are of another delivery or were never reported. One row per fault.
