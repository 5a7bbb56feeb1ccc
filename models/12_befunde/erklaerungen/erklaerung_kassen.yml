models:
  - name: erklaerung_kassen
    description: >-
      VB S.2, X: each reporting Kasse, the Kasse that it has become, and the head of its Bescheid. One row per Lauf and
      reporting Kasse.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: betriebsnummer, description: The Kasse as it reports.}
      - {name: nachfolger, description: The Kasse that it belongs to at the Lauf's Fusionsstand; itself unless merged.}
      - {name: tage, description: Its insured days; empty for a Kasse that is merged into another.}
      - {name: tage_dmp, description: Its days of enrolment in a DMP.}
      - {name: mitglieder, description: "Its members (VB S.1.e), in a Jahresausgleich or its correction."}
      - {name: mit_bescheid, description: Whether the Lauf has a Bescheid for it.}
