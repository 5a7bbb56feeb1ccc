models:
  - name: auffaellige_versicherte
    description: >-
      § 7 Abs. 6 RSAV, VB F.0.a: implausible master data and what was done about it. One row per delivery, record or
      person, and finding; `anzahl` is the number of input rows it stands for.
