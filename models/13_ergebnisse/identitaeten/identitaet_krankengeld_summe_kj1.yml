models:
  - name: identitaet_krankengeld_summe_kj1
    description: >-
      VB T.1.c, T.1.d: the Zuweisungen for Krankengeld add up to the net Krankengeld of KJ1. One row per breach, so
      none.
    data_tests:
      - ohne_zeilen: {name: krankengeld_summe_kj1}
