seeds:
  - name: regeln
    description: >
      Thresholds, shares and switches of FL 1, VB P-T, § 19 RSAV and § 268 SGB V. One row per rule and span of
      Ausgleichsjahre; `stufe` names the stage that cannot run without it, or is `keine` for a rule that a year may lack.
      Here and in the other seeds of rules, `geprueft_bis` is the last year for which a row was held against a text.
    config:
      column_types:
        {name: varchar, von: smallint, bis: smallint, geprueft_bis: smallint, wert: "decimal(30,12)",
         stufe: varchar, quelle: varchar}
  - name: regeln_risikogruppen
    description: >
      The groups that FL 1.5-1.9, FL 2.6.2.1 and ÄB II fix. One row per group and span of Ausgleichsjahre. `merkmal` is
      the paragraph of Kostenerstattung (KEG), the regional variable (RGG) or the Land (BLG).
    config:
      column_types:
        {risikogruppe: varchar, von: smallint, bis: smallint, geprueft_bis: smallint, geschlecht: varchar,
         alter_von: smallint, alter_bis: smallint, merkmal: varchar, referenz: boolean, quelle: varchar}
  - name: bezeichnungen
    description: The words that name a group (FL 1.6-1.9, 2.6.2.1). One row per kind of group and `merkmal`.
    config:
      column_types: {art: varchar, merkmal: varchar, bezeichnung: varchar, quelle: varchar}
  - name: regeln_sonderfaelle
    description: The Ausnahme-DxG (FL 1.3.2.2 b) and Sonderfälle 1-4 (FL 1.3.3). One row per DxG and span of Ausgleichsjahre.
    config:
      column_types:
        {dxg: varchar, von: smallint, bis: smallint, geprueft_bis: smallint, sonderfall: varchar, quelle: varchar}
  - name: regeln_laeufe
    description: >
      The deliveries and the Fusionsstand of each Lauf (VB X). One row per Lauf and span of Ausgleichsjahre; a
      `versatz` counts years from the Ausgleichsjahr. `grundlage` is the Lauf it builds on: for a Grundlagenbescheid
      its Bekanntmachung, for a Bekanntmachung the Bescheid whose insured scale it. `istwerte` marks a Lauf on actual
      rather than forecast figures. The last four numbers are the months that it first pays and that it corrects.
    config:
      column_types:
        {lauf: varchar, von: smallint, bis: smallint, geprueft_bis: smallint,
         verfahren: varchar, satzart: varchar, versatz: smallint,
         meldung: varchar, zeitraum: varchar, vorjahr_meldung: varchar, ausgaben: varchar, zaehlung: varchar,
         kreis: varchar, grundlage: varchar, istwerte: boolean, fusionsstand_versatz: smallint,
         fusionsstand_monat: smallint, fusionsstand_tag: smallint, folge: smallint, abschlag_von: smallint,
         abschlag_bis: smallint, korrektur_von: smallint, korrektur_bis: smallint, quelle: varchar}
  - name: regeln_plausibilitaet
    description: >
      The plausibility checks (§ 7 Abs. 6 RSAV). One row per check. The limits are ours and not the law's; `quelle` names
      the section that reads what is checked.
    config:
      column_types:
        {pruefung: varchar, von: smallint, bis: smallint, unten: double, oben: double, typisch: double, faktor: double,
         streuung: double, wirkung: double, mittelbar: boolean, einheiten: varchar, groesse: varchar, ursache: varchar,
         quelle: varchar}
    columns:
      - {name: unten, description: The lowest plausible value; empty for none.}
      - {name: oben, description: The highest plausible value; empty for none.}
      - {name: typisch, description: "The usual value, from which a likely factor and the money at stake are worked out."}
      - {name: faktor, description: By what factor a Kasse may differ from the others; empty if it is not compared.}
      - name: streuung
        description: >-
          The variance of the numerator over its mean, which is about the size of the lumps it comes in: 1 for persons,
          365 for their days. 0 allows nothing for chance.
      - {name: wirkung, description: The share of a Kasse's Zuweisungen that one unit of the value could move.}
      - {name: mittelbar, description: Whether the finding may follow from a fault that another check names better.}
      - {name: einheiten, description: "The slips of unit to consider: euro, zeit, prozent, menge, doppelt."}
      - {name: groesse, description: "What is measured, in words."}
      - {name: ursache, description: The likely cause where no such slip fits.}
  - name: befunde
    description: Why a diagnosis or prescription does not count (FL 1.1-1.3), in words. One row per value of type `befund`.
    config:
      column_types: {befund: varchar, grund: varchar, quelle: varchar}
  - name: konten
    description: >
      The KJ1 accounts that the texts name (§ 4 RSAV). One row per account or Kontenart and span of Berichtsjahre;
      `abzug` marks receipts, which lower their position.
    config:
      column_types:
        {konto: varchar, von: smallint, bis: smallint, geprueft_bis: smallint, position: varchar, abzug: boolean,
         quelle: varchar}
