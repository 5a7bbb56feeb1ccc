models:
  - name: kodepruefung
    description: >-
      FL 1.1-1.3.2.2: what follows from a code and the way it was reported, whoever the person is. One row per prior
      year, spelling and way of reporting.
