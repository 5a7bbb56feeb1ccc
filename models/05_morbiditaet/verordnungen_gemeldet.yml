models:
  - name: verordnungen_gemeldet
    description: >-
      FL 1.3.2.4.1: whether a prescription counts, and its Behandlungstage (BT). One row per prior year, input row and
      DxG that its ATC code belongs to.
