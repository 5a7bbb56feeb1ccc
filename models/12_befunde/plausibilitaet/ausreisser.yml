models:
  - name: ausreisser
    description: >-
      § 7 Abs. 6 RSAV: the measured values that lie beyond a fixed bound, or too far from those of the other Kassen, by
      more than 5 standard deviations. One row per such row of `messwerte`.
