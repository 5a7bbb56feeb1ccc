models:
  - name: bescheidsaetze_vorlaeufig
    description: >-
      VB F.2.c, F.3-F.5, H.2.c, H.3-H.5: each Kasse's rates per insured and month, or per day, as the sums of their
      items before the Angleichung of Verwaltung and of Satzungs- und Ermessensleistungen. One row per Bescheid and
      Kasse with insured.

unit_tests:
  - name: the_rates_of_a_bescheid_have_12_decimals
    description: >-
      VB F.2.c, F.3-F.5, Vorbemerkungen: 100 € for 3 insured, and four rates whose items come to 0.0000000000015 €. That
      for Verwaltung is rounded only after its factor.
    model: bescheidsaetze_vorlaeufig
    given:
      - input: ref('morbirsa', 'satzposten_vorlaeufig')
        format: sql
        rows: |
          select 'GB1' as lauf, 'A' as betriebsnummer, 3 as teiler, * from (
            select 'risikoadjustierte_grundpauschale' as position, 100 as menge, 1 as satz
            union all
            select unnest(['grundzuweisung_satzung_ermessen', 'grundzuweisung_dmp', 'veraenderung_je_mitglied',
              'grundzuweisung_verwaltung']), 1.5, 0.000000000001
          )
    expect:
      format: csv
      rows: |
        grundpauschale,satzung_ermessen,dmp,je_mitglied,verwaltung
        33.333333333333,0.000000000002,0.000000000002,0.000000000002,0.0000000000015
