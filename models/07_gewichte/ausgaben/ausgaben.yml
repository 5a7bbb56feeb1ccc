models:
  - name: ausgaben
    description: >-
      VB C.4.c, Q.4: spending without Krankengeld, net of refunds, to 8 decimals. One row per Lauf and input row.

unit_tests:
  - name: each_hauptleistungsbereich_gets_its_own_refund_factors
    description: >-
      VB C.4.c: FRVZ * FIVKuR * EfLAoKG = 1.25 * 1.5 * 0.8 = 1.5 applies to all. Of 100 € each, HLB 1 becomes 150 * 0.9,
      HLB 3 becomes 150 * 0.5, HLB 4 becomes 150 * 0.9 * 0.75, and any other becomes 150. Krankengeld stays gross. § 14
      Abs. 3 Satz 2 RSAV: the correction (Lauf 2) takes the same factors, also for person 6, whom a successor reports.
      Person 7's Kasse had none. Those of Lauf 3 apply to nobody.
    model: ausgaben
    given:
      - input: ref('morbirsa', 'ausgaben_brutto')
        format: sql
        rows: |
          with t (lauf_id, faktoren_kasse_id, person_id, laokg, hlb1, hlb3, hlb4, krankengeld) as (values
            (1, 1, 1, 100, 100, 0, 0, 0),
            (1, 1, 2, 100, 0, 100, 0, 0),
            (1, 1, 3, 100, 0, 0, 100, 0),
            (1, 1, 4, 100, 0, 0, 0, 70),
            (2, 1, 5, 100, 0, 0, 0, 0),
            (2, 2, 6, 100, 0, 0, 0, 0),
            (2, 2, 7, 100, 0, 0, 0, 0)
          ) select *, 1 as faktoren_id, 9 as kasse_id from t
      - {input: "ref('morbirsa', 'ausgaben_der_vorgaenger')", format: sql,
         rows: "select 2 as lauf_id, 6 as person_id, 2 as faktoren_kasse_id, 1 as kasse_id"}
      - input: ref('morbirsa', 'erstattungsfaktoren')
        format: sql
        rows: |
          with t (lauf_id, kasse_id, airf, krf, fiva, frvz, fivkur, eflaokg) as (values
            (1, 1, 0.5, 0.75, 0.9, 1.25, 1.5, 0.8), (3, 2, 9, 9, 9, 9, 9, 9)
          ) from t
    expect:
      format: csv
      rows: |
        person_id,laokg,krankengeld
        1,135,0
        2,75,0
        3,101.25,0
        4,150,70
        5,150,0
        6,150,0
        7,100,0
