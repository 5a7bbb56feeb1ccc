models:
  - name: diagnosen_befund
    description: >-
      FL 1.1-1.3.2.2: the fate of each reported diagnosis, for looking up. One row per prior year, input row and line of
      Anlage 1 for its code.
