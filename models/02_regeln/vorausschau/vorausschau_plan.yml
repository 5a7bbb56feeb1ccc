models:
  - name: vorausschau_plan
    description: >-
      § 7 Abs. 4, § 9 RSAV: what a forecast can rest on. One row in a forecast, and none in any other run.
