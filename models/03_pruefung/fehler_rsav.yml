models:
  - name: fehler_rsav
    description: >-
      § 6, § 14 Abs. 1, § 15, § 20, § 22, § 23, § 26 RSAV: faults in the optional inputs. One row per fault.
