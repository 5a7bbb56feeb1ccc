sources:
  - name: fdz
    description: >
      Datenmodell 3 of the Forschungsdatenzentrum Gesundheit, after its Datensatzbeschreibung 0.3.1 (CC BY 4.0).
      Columns may be text or typed. Every table has BJAHR, the year of the delivery; PSID, the pseudonym that lasts
      over years and Kassen; and VSID, which holds for one year and Kasse. A case number is unique only with BJAHR
      and VSID.
    tables:
      - name: vers
        description: Birth year (GEBJAHR) and death in the year (VITALSTATUS) per VSID.
      - name: versq
        description: >
          Sex and insured days per VSID and quarter (VERSQ, as JJJJQ). The Kasse (BNR) is there only with its consent.
      - name: versqdmp
        description: Days in a DMP per VSID, quarter and programme.
      - name: ambfall
        description: Outpatient cases (FALLIDAMB) with the quarter of treatment (ABRQ, as JJJJQ).
      - name: ambdiag
        description: Diagnoses of the outpatient cases, with their certainty (DIAGSICH). DIAGDAT is not reliable.
      - name: khfa
        description: The departments of a hospital case (FALLIDKH), each with the day of leaving it (ENTLASSDAT).
      - name: khdiag
        description: >
          Haupt-, Neben- and Aufnahmediagnosen of the hospital cases (DIAGART H, N, A), each with a primary and
          perhaps a secondary code. A star stands apart from its code, in ICDKH_ZUSATZ or SEKICD_ZUSATZ.
      - name: rez
        description: Prescribed drugs (PZNREZ) with day (VODAT) and quantity (MENGE).
