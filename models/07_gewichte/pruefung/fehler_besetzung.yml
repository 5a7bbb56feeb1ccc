models:
  - name: fehler_besetzung
    description: >-
      VB L, M.1, N.1, S.1, T: what is missing for the Kassen and groups that have insured. One row per fault; any stops
      the build.
