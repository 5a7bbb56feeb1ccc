models:
  - name: laeufe_versicherte
    description: >-
      VB F.0, J.0, Q.3, S.1.a, X: how each Lauf assigns its insured. One row per Lauf that reads master data,
      and one for the regrouping of § 21 RSAV.
