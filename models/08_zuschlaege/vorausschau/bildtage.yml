models:
  - name: bildtage
    description: >-
      VB F.0.b, S.1: the days in each group if nobody joined, left or fell ill after the day of a picture. One row per
      slice, picture, Kasse and group.
