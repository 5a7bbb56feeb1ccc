models:
  - name: qualitaet_jahr
    description: >-
      § 269 Abs. 3, 4, § 271 Abs. 4, 8, § 92a Abs. 4 SGB V, § 8 Abs. 4 RSAV: input that does not fit what the years from
      2022 ask for. One row per Lauf and finding.
