models:
  - name: ungepruefte_regeln
    description: >-
      § 8 Abs. 4 RSAV: the built-in rules that the run carries past the last year for which they were checked. One row
      per rule, Lauf or kind of group, and one for the accounts.
