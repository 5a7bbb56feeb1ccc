models:
  - name: fdz_quartale
    description: >
      The rows of VERSQ in the diagnosis year and the next, with the person's birth year and death and the days in a
      DMP. Here and in the models of diagnoses and prescriptions, `verworfen` says why a row is not handed over.
  - name: fdz_stammsaetze
    description: >
      Days per year, person, Kasse and sex. `letzter_satz` marks the record with which the person's year ends.
  - name: fdz_ambulant
    description: The outpatient diagnoses delivered for or made in the diagnosis year, with the quarter of their case.
  - name: fdz_stationaer
    description: >
      The hospital diagnoses delivered for or discharged in the diagnosis year. One row per primary or secondary code.
  - name: fdz_verordnungen
    description: The prescriptions delivered for or written in the diagnosis year.
  - name: fdz_sa100
    description: >
      morbirsa's `sa100`: the diagnosis year as Korrekturmeldung and the following year as Erstmeldung. `angenommen`
      marks the records that are assumed because the data lack the following year.
  - name: fdz_sa400
    description: morbirsa's `sa400`, the prescriptions.
  - name: fdz_sa500
    description: morbirsa's `sa500`, the hospital diagnoses.
  - name: fdz_sa600
    description: morbirsa's `sa600`, the outpatient diagnoses.
  - name: fdz_kassen
    description: morbirsa's `kassen`, with `00000000` for rows that name none. The data have no names.
  - name: fdz_befunde
    description: >
      How many rows were left out, changed or assumed, per table and reason. What morbirsa then leaves out is in its
      `datenqualitaet`.
