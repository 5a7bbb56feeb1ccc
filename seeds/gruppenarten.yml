seeds:
  - name: gruppenarten
    description: >
      What each family of groups is (FL 1.5-1.9, 2.2.2; VB R.1, S.1, T.1). One row per family. The models ask this table
      and keep no lists of families.
    config:
      column_types:
        {art: varchar, kuerzel: varchar, position: varchar, bereich: varchar, tage: varchar, teilt_auf: boolean,
         mit_gewicht: boolean, in_regression: boolean, negativ_zulaessig: boolean, nach_kreis: boolean, ursache: varchar,
         quelle: varchar}
    columns:
      - {name: art, description: The family's key. `eigene` are the groups that a variant adds.}
      - {name: kuerzel, description: "How the names of its groups begin, as HMG in HMG0019."}
      - {name: position, description: The position of `zuweisungen` that pays it.}
      - name: bereich
        description: >-
          What it pays for: `laokg` (spending without Krankengeld), `krankengeld`, or `dmp`, which has a Pauschale and
          no Zuschlag.
      - name: tage
        description: >-
          The days that it counts: `versichert`, `krankengeld` (with entitlement) or `dmp` (of enrolment).
      - name: teilt_auf
        description: >-
          These families together partition the insured: each insured day lies in exactly one of their groups, and
          earns the Grundpauschale and the Erhöhungsbetrag there.
      - {name: mit_gewicht, description: Its groups have Gewichtungsfaktoren.}
      - {name: in_regression, description: Its groups are Risikomerkmale of the regression (VB R.1).}
      - {name: negativ_zulaessig, description: A negative value is kept and not set to 0 (VB R.1.b.v).}
      - {name: nach_kreis, description: Its groups follow from the Kreis.}
      - {name: ursache, description: The cause to which `diff` ascribes a change in the share of its groups.}
      - {name: quelle, description: The section that pays it.}
