models:
  - name: probe_ausgaben
    description: "§ 7 Abs. 1 RSAV: the spending of the sample. One row per reported row."
