models:
  - name: qualitaet_risikopool
    description: >-
      § 14 Abs. 2, 3 RSAV: spending that earns no Risikopool amount, and gaps in its Korrekturmeldung. One row per Lauf
      and finding.
