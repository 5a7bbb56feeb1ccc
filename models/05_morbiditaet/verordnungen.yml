models:
  - name: verordnungen
    description: >-
      FL 1.3.2.4.1: technique. The prescriptions summed up in the one pass over the large input. One row per prior year,
      person and DxG with its BT before annualisation, ordered for slicing; and, without a person, the count of the
      others by reason.
