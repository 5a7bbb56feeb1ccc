models:
  - name: erklaerung_dxg
    description: >-
      FL 1.3, 1.4: the criteria of each DxG for which a person has a valid diagnosis, and what the hierarchy does to its
      HMG. One row per Lauf, person and DxG.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - name: vorjahr_id
        description: >-
          The key of the prior year in `bestaende`. Läufe with the same key have the same rows.
      - {name: hmg, description: '{{ doc("hmg") }}'}
      - {name: zugeordnet, description: Whether every criterion that is asked is met.}
      - {name: diagnostiziert_in, description: The quarters with a valid diagnosis.}
      - {name: verordnet_in, description: The quarters with a prescription.}
      - name: verdraengt_durch
        description: >-
          The HMG that displace this one, `[]` if none does; null where the DxG gives the person no HMG.
