models:
  - name: probe_krankheiten
    description: >-
      FL 1.2, 1.3.2: the DxG to which the diagnoses and prescriptions of the sample's persons point, whether or not they
      meet its criteria. One row per delivery of master data, person and DxG.
