models:
  - name: fehler_lieferung
    description: >-
      § 7 RSAV: missing tables and deliveries. One row per fault.
