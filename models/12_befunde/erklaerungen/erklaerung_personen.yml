models:
  - name: erklaerung_personen
    description: >-
      FL 1.6, 1.8, VB S.1.a: a person, and what the prior year decides. One row per Lauf and pseudonym of any master
      data.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - {name: versichert, description: Whether the person has a master record in the period of the Lauf.}
      - {name: lebensalter, description: The age in that period.}
      - {name: mit_vorjahr, description: Whether the person has a master record in the prior year.}
      - {name: konflikt_geschlecht, description: Whether different sexes were reported for the prior year.}
      - {name: ausland, description: "Whether `tage_ausland` of the prior year reach `ausland_mindesttage`."}
      - name: kostenerstattung
        description: >-
          13 or 53, the section of SGB V under which `tage_kostenerstattung` reach `keg_mindesttage`.
      - {name: vorjahr, description: The year of the diagnoses.}
