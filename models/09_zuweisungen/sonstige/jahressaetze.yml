models:
  - name: jahressaetze
    description: >-
      VB P.2, P.3, P.5, IX: the rates of T.2, T.3 and T.5 by name, computed or given. One row per Jahresausgleich or
      correction.
