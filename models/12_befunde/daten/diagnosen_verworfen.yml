models:
  - name: diagnosen_verworfen
    description: >-
      FL 1.1, 1.3.2.1 b: the diagnoses that fail a limit. One row per slice of persons, prior year, sector and reason.
