# What real data have and the mock data do not: linked keys, a second year, no Kasse.
unit_tests:
  - name: two_kassen_use_the_same_outpatient_case_number
    model: fdz_ambulant
    overrides: {vars: {diagnosejahr: 2020, fall_mit_vsid: true}}
    given:
      - input: source('fdz', 'ambfall')
        format: csv
        rows: |
          bjahr,vsid,fallidamb,abrq
          2020,a,7,20201
          2020,b,7,20203
          2021,a,7,20212
      - input: source('fdz', 'ambdiag')
        format: csv
        rows: |
          bjahr,vsid,psid,fallidamb,icdamb_code
          2020,a,A,7,E1190
          2020,b,B,7,I1090
          2020,c,C,7,J459
    expect:
      format: csv
      rows: |
        pseudonym,quartal,icd,verworfen
        A,1,E1190,
        B,3,I1090,
        C,,J459,no case with a quarter in AMBFALL

  - name: the_last_discharge_of_a_case_decides_its_year
    model: fdz_stationaer
    overrides: {vars: {diagnosejahr: 2020, fall_mit_vsid: true}}
    given:
      - input: source('fdz', 'khfa')
        format: csv
        rows: |
          bjahr,vsid,fallidkh,entlassdat
          2019,a,7,2019-12-30
          2019,a,7,2020-01-04
          2020,b,7,2020-06-01
          2020,c,7,2021-01-02
      - input: source('fdz', 'khdiag')
        format: csv
        rows: |
          bjahr,vsid,psid,fallidkh,diagart,icdkh_code,sekicd_code,sekicd_zusatz
          2019,a,A,7,H,E1130,H360,*
          2020,b,B,7,A,I210,,
          2020,c,C,7,N,I1090,,
    expect:
      format: csv
      rows: |
        pseudonym,monat,icd,art,verworfen
        A,1,E1130,1,
        A,1,H360*,2,
        B,6,I210,2,Aufnahmediagnose
        C,1,I1090,2,discharged in another year

  - name: without_bnr_and_in_two_programmes
    model: fdz_quartale
    overrides: {vars: {diagnosejahr: 2020}}
    given:
      - input: source('fdz', 'vers')
        rows: [{bjahr: 2020, psid: A, gebjahr: 1950, vitalstatus: 0}]
      - input: source('fdz', 'versq')
        format: sql
        rows: |
          select
              2020 as bjahr, 'A' as psid, 'a' as vsid, 20202 as versq, 1 as geschlecht, 91 as verstage,
              0 as verstageausl, 0 as verstagekosterstwahlt
      - input: source('fdz', 'versqdmp')
        rows:
          - {psid: A, vsid: a, versq: 20202, dmptage: 60}
          - {psid: A, vsid: a, versq: 20202, dmptage: 20}
    expect:
      rows: [{betriebsnummer: "00000000", quartal: 2, versichertentage: 91, tage_dmp: 60}]

  - name: a_delivered_following_year_is_used_and_nobody_is_assumed
    model: fdz_sa100
    overrides: {vars: {diagnosejahr: 2022, year: 2021}}
    given:
      - input: ref('fdz_stammsaetze')
        format: csv
        rows: |
          bjahr,pseudonym,geburtsjahr,versichertentage,verstorben,letztes_quartal,letzter_satz
          2022,stays,1950,365,false,4,true
          2023,stays,1950,200,true,3,true
          2022,leaves,1990,365,false,4,true
    expect:
      format: csv
      rows: |
        berichtsjahr,meldung,pseudonym,geburtsjahr,versichertentage,letzter_tag
        2020,KM,stays,1948,365,true
        2021,EM,stays,1948,200,false
        2020,KM,leaves,1988,365,true
