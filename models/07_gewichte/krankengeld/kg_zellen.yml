models:
  - name: kg_zellen
    description: >-
      ÄB II, IV Nr. 1-3: the sums behind the Krankengeld regression. One row per slice of persons, Lauf, K-AGG and
      K-EMG.

unit_tests:
  - name: krankengeld_is_annualised_except_for_the_deceased
    description: >-
      ÄB IV Nr. 1-3: person 1 has 2 € on one day of entitlement, so 730 € a year, with the weight of 10 days. Person 2
      has died, so the 40 € stay and weigh 365 days; he also has a K-EMG. Person 3 has no entitlement,
      4 is excluded, and the JA has no such regression.
    model: kg_zellen
    given:
      - input: ref('morbirsa', 'laeufe_gewichte')
        format: sql
        rows: |
          select unnest(['KG', 'JA']) as lauf, unnest([1, 2]) as lauf_id, 2010 as berichtsjahr,
            lauf = 'KG' as krankengeld_regression
      - input: ref('morbirsa', 'vollerhebung')
        format: sql
        rows: |
          with t (person_id, versichertentage, tage_krankengeld, krankengeld, in_krankengeld) as (values
            (1, 10, 1, 2, true), (2, 100, 50, 40, true), (3, 365, 0, 9, true), (4, 365, 365, 9, false)
          ) select *, unnest([1, 2]) as lauf_id, 1 as kagg_id from t
      - input: ref('morbirsa', 'versicherte')
        format: sql
        rows: |
          select unnest([1, 2]) as lauf_id, person_id, if(person_id = 2, 7, null) as kemg_id,
            person_id = 2 as verstorben from range(1, 5) as t (person_id)
    expect:
      format: csv
      rows: |
        lauf,kemg_id,personen,tage,ausgaben,quadratsumme
        KG,,1,10,7300,5329000
        KG,7,1,365,14600,584000
