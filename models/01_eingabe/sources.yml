# The input contract: every table that can be delivered. The readers in python/morbirsa/inputs are built from it.
#
# A table's meta:   key           the columns that no two rows share
#                   repeats       identical rows count once
#                   rule          it is taken from the rules folder, if one is given
# A column's meta:  kind          the spellings that are read: a constant of inputs/kinds.py, or one_of with its values.
#                                 data_type must be the kind's type.
#                   unit          of an amount, a count or a duration
#                   optional      the column may be absent or empty
#                   may_be_empty  the column must be there, but its values may be empty
#                   default       what an absent or empty value becomes, if not null
#                   looked_up     the models count every value that matches nothing in another table
#                   label         only people read it: where rows or columns disagree on it, it is empty

anchors:
  # Types
  - &text {data_type: varchar, config: {meta: {kind: text}}}
  - &code {data_type: varchar, config: {meta: {kind: upper}}}
  - &name {data_type: varchar, config: {meta: {kind: lower}}}
  - &kasse {data_type: varchar, config: {meta: {kind: betriebsnummer}}}
  - &group {data_type: varchar, config: {meta: {kind: risikogruppe}}}
  - &hmg_key {data_type: varchar, config: {meta: {kind: hmg}}}
  - &zeitraum {data_type: varchar, config: {meta: {kind: one_of, values: [H1, GJ]}}}
  - &optional_sex {data_type: varchar, config: {meta: {kind: w_m, optional: true}}}
  - &reported_icd {data_type: varchar, config: {meta: {kind: raw, may_be_empty: true, default: ""}}}
  - &icd_use {data_type: varchar, config: {meta: {kind: icd_kennzeichen}}}
  - &icd_error {data_type: varchar, config: {meta: {kind: icd_fehler}}}
  - &icd_age {data_type: smallint, config: {meta: {kind: icd_alter, unit: years, may_be_empty: true}}}
  - &flag {data_type: boolean, config: {meta: {kind: flag}}}
  - &optional_flag {data_type: boolean, config: {meta: {kind: flag, optional: true, default: false}}}
  - &date {data_type: date, config: {meta: {kind: date}}}
  - &optional_date {data_type: date, config: {meta: {kind: date, optional: true}}}
  - &year {data_type: smallint, config: {meta: {kind: year}}}
  - &quarter {data_type: tinyint, config: {meta: {kind: quartal}}}
  - &month {data_type: tinyint, config: {meta: {kind: monat}}}
  - &month_or_empty {data_type: tinyint, config: {meta: {kind: monat, may_be_empty: true}}}
  - &offset {data_type: smallint, config: {meta: {kind: versatz, unit: years}}}
  - &optional_age {data_type: smallint, config: {meta: {kind: age, unit: years, optional: true}}}
  - &days {data_type: smallint, config: {meta: {kind: days, unit: days}}}
  - &day_sum {data_type: bigint, config: {meta: {kind: count, unit: days}}}
  - &persons {data_type: bigint, config: {meta: {kind: count, unit: persons}}}
  - &euro {data_type: "decimal(18, 4)", config: {meta: {kind: amount, unit: EUR}}}
  - &optional_euro {data_type: "decimal(18, 4)", config: {meta: {kind: amount, unit: EUR, optional: true}}}
  - &euro_or_0 {data_type: "decimal(18, 4)", config: {meta: {kind: amount, unit: EUR, optional: true, default: 0}}}
  - &hourly_rate {data_type: "decimal(18, 4)", config: {meta: {kind: amount, unit: EUR per hour}}}
  - &optional_factor {data_type: "decimal(30, 12)", config: {meta: {kind: factor, optional: true}}}

  # Columns of many tables
  - &berichtsjahr {name: berichtsjahr, <<: *year, description: The calendar year that the row reports on.}
  - &katalogjahr {name: berichtsjahr, data_type: smallint, config: {meta: {kind: year, optional: true}},
     description: The Berichtsjahr of the diagnoses or prescriptions that the row holds for; empty for every year.}
  - &monat {name: monat, <<: *month, description: "The month, 1 to 12."}
  - &meldung {name: meldung, data_type: varchar, config: {meta: {kind: meldung}},
     description: "EM for the Erstmeldung, KM for the Korrekturmeldung (§ 7 Abs. 4 RSAV)."}
  - &betriebsnummer {name: betriebsnummer, <<: *kasse,
     description: "The Kasse's number, eight digits, as in the table kassen."}
  - &pseudonym {name: pseudonym, data_type: varchar, config: {meta: {kind: pseudonym}},
     description: "The person, under the same pseudonym in every table, year and Kasse. Case matters."}
  - &pseudonym_gesucht {name: pseudonym, data_type: varchar, config: {meta: {kind: pseudonym, looked_up: true}},
     description: The person. A row without a master record in its year is dropped and counted (VB Q.1).}
  - &icd {name: icd, data_type: varchar, config: {meta: {kind: icd}},
     description: "The ICD-10-GM code, with or without its point."}
  - &dxg {name: dxg, data_type: varchar, config: {meta: {kind: dxg}},
     description: "The Diagnosegruppe, such as DxG0001."}
  - &hmg {name: hmg, <<: *hmg_key, description: "The hierarchisierte Morbiditätsgruppe, such as HMG0001."}
  - &risikogruppe {name: risikogruppe, <<: *group, description: "The group, such as AGG0001 or HMG0001."}
  - &lauf {name: lauf, data_type: varchar, config: {meta: {kind: upper, optional: true}},
     description: The Lauf that the row is for. Rows without one need a run with a single Bescheid.}
  - &wert {name: wert, data_type: "decimal(30, 12)", config: {meta: {kind: factor}},
     description: "The value, in the unit that goes with its name."}
  - &von {name: von, <<: *year, description: The first Ausgleichsjahr in which the row holds.}
  - &bis {name: bis, <<: *year, description: The last Ausgleichsjahr in which the row holds.}
  - &quelle {name: quelle, data_type: varchar, config: {meta: {kind: text, optional: true}},
     description: The row's citation.}
  - &entfaellt {name: entfaellt, <<: *optional_flag, description: The row removes its key for these years.}

sources:
  - name: morbirsa_eingabe
    # As `eigene_datenbank` (macros/projekt/schemas.sql) decides it for the models
    schema: >-
      {{ target.schema ~ '_morbirsa_referenz_eingabe' if var('reproduce', false)
      else 'eingabe' if project_name == 'morbirsa' and target.database == 'morbirsa' and not var('input_schema', '')
      else target.schema ~ '_morbirsa_eingabe' }}
    description: >
      The input, checked and typed by the model `lieferungen`, from files or from the user's own tables. A table that
      was not delivered is empty. docs/inputs.md says which tables each Lauf needs.
    tables:
      # Person-level tables
      - name: sa100
        description: >
          Satzart 100, the master data of a year (§ 7 Abs. 1 RSAV; VB Q.1). One row per record that a Kasse reports of a
          person for a Berichtsjahr and Meldung; a person may have several, also at one Kasse.
        columns: &stammsatz
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - &geburtsjahr {name: geburtsjahr, <<: *year,
             description: The year of birth. The age is the year less this (§ 2 Abs. 2 RSAV).}
          - &geschlecht {name: geschlecht, data_type: tinyint, config: {meta: {kind: geschlecht}},
             description: "1 female, 2 male, 3 missing, 4 divers. 3 and 4 are grouped with 1 (FL 1.5)."}
          - &ags {name: ags, data_type: varchar, config: {meta: {kind: ags, may_be_empty: true, default: ""}},
             description: The amtlicher Gemeindeschlüssel or Regionalschlüssel of the place of residence. Its first five
               digits are the Kreis; an unknown or empty one gives RGG0000 (FL 1.7).}
          - &versichertentage {name: versichertentage, <<: *days,
             description: The days insured with the Kasse in the period (§ 3 RSAV).}
          - &tage_krankengeld {name: tage_krankengeld, <<: *days,
             description: "The days with a claim to Krankengeld, not those on which it was drawn (FL 1.9)."}
          - {name: tage_ausland, <<: *days,
             description: The days with residence abroad. Those of the prior year decide on the AusAGG (FL 1.8).}
          - {name: tage_kostenerstattung_13, <<: *days,
             description: The days with Kostenerstattung under § 13 Abs. 2 SGB V. Those of the prior year decide on
               KEG0001 to KEG0005 (FL 1.6).}
          - {name: tage_kostenerstattung_53, <<: *days,
             description: The days with Kostenerstattung under § 53 Abs. 4 SGB V. Those of the prior year decide on
               KEG0006 and KEG0007 (FL 1.6).}
          - &tage_dmp {name: tage_dmp, <<: *days,
             description: "The days enrolled in a DMP, which earn the Programmkostenpauschale (VB T.4)."}
          - {name: tage_erwerbsminderung, data_type: smallint,
             config: {meta: {kind: days, unit: days, optional: true, default: 0}},
             description: "The days with an Erwerbsminderungsrente (§ 7 Abs. 1 Satz 1 Nr. 2 RSAV), for the EMG and KEMG
               of years up to 2020."}
          - {name: blutreinigung, <<: *flag,
             description: "The person had extrakorporale Blutreinigung, which Sonderfall 4 requires (FL 1.3.3.4)."}
          - &verstorben {name: verstorben, <<: *flag, description: The person died in the period.}
          - &letzter_tag {name: letzter_tag, <<: *flag,
             description: 'The mark "Letzter Tag des Berichtszeitraums", for a person insured with the Kasse on that
               day. It decides between conflicting records, and which Kasse counts the head (VB F.0).'}
          - &ruhend {name: ruhend, <<: *optional_flag,
             description: "The claims were suspended, so the record is in no Risikogruppe (§ 2 Abs. 5 RSAV)."}
          - &wohnstaat {name: wohnstaat, data_type: varchar, config: {meta: {kind: wohnstaat, optional: true}},
             description: "The state of residence abroad by ISO 3166-1 alpha-2, such as AT; empty or DE for Germany.
               From 2023 it decides the WLG of Auslandsversicherte (§ 269 Abs. 3 SGB V)."}

      - name: sa110
        description: >
          Satzart 110, the master data for the correction of a Jahresausgleich (VB IX), laid out as sa100. One row per
          record that a Kasse reports of a person for a Berichtsjahr and Meldung.
        columns: *stammsatz

      - name: sa111
        description: >
          Satzart 111, the master data for the Grundlagenbescheide (§ 9 RSAV; VB F.0). One row per record that a Kasse
          reports of a person for a Berichtsjahr and Zeitraum; the Meldung is EM.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - {name: zeitraum, <<: *zeitraum, description: "H1 for January to June, GJ for the whole year."}
          - *geburtsjahr
          - *geschlecht
          - *ags
          - *versichertentage
          - *tage_krankengeld
          - *tage_dmp
          - *verstorben
          - *letzter_tag
          - *ruhend
          - *wohnstaat

      - name: sa700
        description: >
          Satzart 700, a person's berücksichtigungsfähige Leistungsausgaben by Hauptleistungsbereich, before the refunds
          of sa701 (§ 7 Abs. 1 Satz 1 Nr. 7 RSAV; VB C.4), with Krankengeld in one amount. One row per Berichtsjahr,
          Meldung, Kasse and person. The Lauf KG needs only hlb6.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - {name: hlb1, <<: *optional_euro, description: "Ärzte, the spending on physicians."}
          - {name: hlb2, <<: *optional_euro, description: "Zahnärzte, the spending on dentists."}
          - {name: hlb3, <<: *optional_euro, description: "Apotheken, before the rebates in sa701.air."}
          - {name: hlb4, <<: *optional_euro, description: "Krankenhaus, before the rebates in sa701.kr."}
          - {name: hlb5, <<: *optional_euro,
             description: "Sonstige Leistungsausgaben, which belong to no other Hauptleistungsbereich."}
          - {name: hlb7, <<: *optional_euro, description: Sachkosten of dialysis.}
          - {name: hlb6, <<: *euro, description: "Krankengeld, before the refunds in sa701.ekg or sa43."}

      - name: sa400
        description: >
          Satzart 400, prescribed drugs (§ 7 Abs. 1 Satz 1 Nr. 4 RSAV; FL 1.3.2.4.1). One row per prescription of a PZN
          for a person.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym_gesucht
          - {name: verordnungsdatum, <<: *date,
             description: "The day of the prescription, which decides its year and quarter (§ 7 Abs. 1 Satz 2 RSAV)."}
          - {name: pzn, data_type: varchar, config: {meta: {kind: pzn, looked_up: true}},
             description: "The Pharmazentralnummer of the pack, eight digits."}
          - {name: packungen, data_type: "decimal(18, 6)", config: {meta: {kind: quantity, unit: packs}},
             description: "The number of packs; may be fractional, and negative for a cancellation."}

      - name: sa500
        description: >
          Satzart 500, the diagnoses at discharge from hospital (§ 7 Abs. 1 Satz 1 Nr. 5 RSAV; FL 1.3.1, 1.3.2). One row
          per diagnosis of a stay.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym_gesucht
          - {name: entlassungsmonat, data_type: integer, config: {meta: {kind: year_month}},
             description: "The month of discharge as YYYYMM, which decides the year and quarter."}
          - {name: icd, <<: *reported_icd,
             description: "The ICD-10-GM code as reported. A * marks a Sternkode (FL 1.3.2.2 a)."}
          - {name: art, data_type: tinyint, config: {meta: {kind: art}},
             description: "1 Hauptdiagnose, 2 Nebendiagnose."}

      - name: sa600
        description: >
          Satzart 600, the diagnoses of ambulatory care (§ 7 Abs. 1 Satz 1 Nr. 6 RSAV; FL 1.3.2). One row per diagnosis
          reported for a person and quarter.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym_gesucht
          - {name: quartal, <<: *quarter, description: "The quarter of the treatment, 1 to 4."}
          - {name: icd, <<: *reported_icd, description: The ICD-10-GM code as reported.}
          - {name: qualifizierung, data_type: varchar,
             config: {meta: {kind: qualifizierung, may_be_empty: true, default: ""}},
             description: "How certain the diagnosis is, G, V, Z or A. Only G, gesichert, counts (FL 1.3.2.1 a). If it
               is empty, a qualifier after the code holds."}

      - name: sa703
        description: >
          Satzart 703, a person's berücksichtigungsfähige Leistungsausgaben by Hauptleistungsbereich, before the refunds
          of sa701 (§ 7 Abs. 1 Satz 1 Nr. 7 RSAV; VB Q.4). One row per Berichtsjahr, Meldung, Kasse and person. Insured
          without spending need a row of zeros (VB Q.1).
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - {name: hlb1, <<: *euro, description: "Ärzte, the spending on physicians."}
          - {name: hlb2, <<: *euro, description: "Zahnärzte, the spending on dentists."}
          - {name: hlb3, <<: *euro, description: "Apotheken, net of the rebates on drugs (§ 7 Abs. 1 Satz 3 RSAV)."}
          - {name: hlb4, <<: *euro, description: "Krankenhaus, before the rebates in sa701.kr."}
          - {name: hlb5, <<: *euro,
             description: "Sonstige Leistungsausgaben, which belong to no other Hauptleistungsbereich."}
          - {name: hlb6a, <<: *euro,
             description: "Krankengeld under § 44 SGB V, before the refunds in sa701.ekg (VB R.3)."}
          - {name: hlb6b, <<: *euro, description: "Krankengeld for the care of a sick child, under § 45 SGB V."}
          - {name: hlb7, <<: *euro, description: Sachkosten of dialysis.}

      # Tables per Kasse, and single values
      - name: kassen
        description: >
          The Krankenkassen, merged-away ones too. One row per Kasse. A flag on any of several merged Kassen holds for
          the merged Kasse (VB S.2).
        config: {meta: {key: [betriebsnummer]}}
        columns:
          - *betriebsnummer
          - {name: name, <<: *text, description: The Kasse's name.}
          - {name: ausschluss_laokg, <<: *optional_flag,
             description: Its insured are left out of the weights for spending without Krankengeld (VB Q.2.a).}
          - {name: ausschluss_kg, <<: *optional_flag,
             description: Its insured are left out of the weights for Krankengeld (VB Q.2.b).}
          - {name: knappschaft, <<: *optional_flag,
             description: "It is the Knappschaft, whose Verwaltung is paid by days alone (§ 13 Abs. 2 RSAV)."}
          - {name: kuerzung_verwaltung, <<: *optional_flag,
             description: Its Zuweisung for Verwaltung is cut under § 270 Abs. 3 SGB V (VB T.2).}

      - name: fusionen
        description: The mergers (VB S.2). One row per Kasse that has merged into another.
        config: {meta: {key: [betriebsnummer], repeats: true}}
        columns:
          - {name: betriebsnummer, <<: *kasse, description: The Kasse that has merged away.}
          - {name: nachfolger, <<: *kasse, description: The Kasse that it has merged into.}
          - {name: datum, <<: *date,
             description: The day on which the merger takes effect. It counts in each Lauf whose Fusionsstand is not
               earlier.}

      - name: kj1
        description: >
          The sums from the annual accounts KJ1 (§ 4 RSAV; VB P.1 to P.7). One row per Berichtsjahr and Kasse.
        config: {meta: {key: [berichtsjahr, betriebsnummer]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - {name: leistungsausgaben, <<: *euro,
             description: "All berücksichtigungsfähige Leistungsausgaben, including the next four columns (VB P.1)."}
          - {name: krankengeld_44, <<: *euro,
             description: "Krankengeld under § 44 SGB V, net of refunds (VB P.7.a, T.1.c)."}
          - {name: krankengeld_45, <<: *euro, description: "Krankengeld under § 45 SGB V, net (VB T.1.c)."}
          - &nicht_morbiditaet {name: nicht_morbiditaet, <<: *euro,
             description: The nicht-morbiditätsbezogene Leistungsausgaben (FL 2.1.2).}
          - {name: ausland, <<: *euro,
             description: "The spending on Auslandsversicherte, which caps the Zuschläge of the AusAGG (FL 2.5.7)."}
          - &verwaltung {name: verwaltung, <<: *euro, description: The Verwaltungsausgaben (VB P.2).}
          - &satzung_ermessen {name: satzung_ermessen, <<: *euro,
             description: The spending on Satzungs- und Ermessensleistungen (VB P.3).}

      - name: sa701
        description: >
          Satzart 701, the refunds and lump sums that belong to no single person. They become the factors that turn a
          Kasse's gross spending into net (VB C.4, Q.4). One row per Berichtsjahr and Kasse. An amount that is
          subtracted is given as a positive one.
        config: {meta: {key: [berichtsjahr, betriebsnummer]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - {name: kr, <<: *euro, description: Pauschale Rabatte und Rückzahlungen of hospitals; subtracted from hlb4.}
          - {name: rvz, <<: *euro,
             description: Rückzahlungen und Vorauszahlungen auf Zuzahlungen; added to the spending without Krankengeld.}
          - {name: ivkur, <<: *euro,
             description: The balance of Komplexpauschalen and rebates in integrierte Versorgung; added to the spending
               without Krankengeld.}
          - {name: eoekg, <<: *euro,
             description: All Erstattungen und Einnahmen other than ekg; subtracted from the spending without
               Krankengeld.}
          - &ekg {name: ekg, <<: *euro,
             description: "The refunds of Krankengeld under § 49 Abs. 1 Nr. 3 and § 50 SGB V and § 20 Abs. 4 SGB VI,
               accounts 3213 to 3219; subtracted from the gross Krankengeld."}
          - {name: air, <<: *euro_or_0,
             description: "Arzneimittel- und Impfstoffrabatte; subtracted from hlb3 of sa700, as sa703 is net of them."}
          - {name: iva, <<: *euro_or_0,
             description: "The funds used from the Anschubfinanzierung of integrierte Versorgung; subtracted from hlb1
               and hlb4, in the Lauf MA only."}

      - name: sa821
        description: >
          Satzart 821, the members by whose yearly mean the mitgliederbezogene Anpassung is paid (VB P.5, S.1.e). One
          row per Berichtsjahr, Kasse and month.
        config: {meta: {key: [berichtsjahr, betriebsnummer, monat]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - *monat
          - &mitglieder {name: mitglieder, <<: *persons,
             description: "The members, without those insured through their family."}

      - name: sa43
        description: >
          Satzart 43, the refunds of Krankengeld for the regression of 2010 (ÄB IV Nr. 5). One row per Berichtsjahr and
          Kasse.
        config: {meta: {key: [berichtsjahr, betriebsnummer]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - {name: ekg_erwerbsminderung, <<: *euro,
             description: "The refunds for Erwerbsminderungsrentner, accounts 3214 and 3216; they lower the KEMG."}
          - {name: ekg_sonstige, <<: *euro,
             description: "The refunds for other cases, accounts 3215 and 3217 to 3219; they lower the KAGG."}

      - name: km1
        description: >
          The monthly statistics KM1, by which the monthly Zuweisungen are paid (VB K to O). One row per year, Kasse and
          month, from December of the prior year.
        config: {meta: {key: [berichtsjahr, betriebsnummer, monat]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - *monat
          - {name: versicherte, <<: *persons, description: "The insured, members included."}
          - *mitglieder

      - name: km6
        description: >
          The statistics KM6 of the prior year, which give the DMP enrolment until there is a KM7 (VB K, M.1). One row
          per year and Kasse.
        config: {meta: {key: [berichtsjahr, betriebsnummer]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - &dmp_versicherte {name: dmp_versicherte, <<: *persons,
             description: The insured who are enrolled in a DMP with effect for the RSA.}

      - name: km7
        description: >
          The monthly statistics KM7 of DMP enrolment (VB K, M.1). One row per year, Kasse and month, from February.
        config: {meta: {key: [berichtsjahr, betriebsnummer, monat]}}
        columns: [*berichtsjahr, *betriebsnummer, *monat, *dmp_versicherte]

      - name: kv45
        description: >
          The quarterly accounts KV 45 for all four quarters, which replace the forecast in the third Strukturanpassung
          (VB III). One row per Berichtsjahr and Kasse.
        config: {meta: {key: [berichtsjahr, betriebsnummer]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - {name: leistungsausgaben, <<: *euro,
             description: "All berücksichtigungsfähige Leistungsausgaben, including the next two columns."}
          - {name: krankengeld, <<: *euro, description: "Krankengeld, net of refunds."}
          - *nicht_morbiditaet
          - *verwaltung
          - *satzung_ermessen
          - *ekg

      - name: prognose
        description: >
          The forecast for the Ausgleichsjahr, from which the Bekanntmachung is computed (VB B). One row per figure.
        config: {meta: {key: [name]}}
        columns:
          - {name: name, <<: *name,
             description: "leistungsausgaben (with Krankengeld), verwaltung or satzung_ermessen in euros;
               versichertenjahre, mitglieder or dmp_tage; or the rates of VB B.7.a, such as 0.05,
               krankengeld_veraenderung_vorjahr and krankengeld_veraenderung."}
          - *wert

      - name: parameter
        description: >
          The amounts that are set for the Ausgleichsjahr outside this calculation (VB A, P.0, P.5). One row per amount.
        config: {meta: {key: [name]}}
        columns:
          - {name: name, <<: *name,
             description: "dmp_pauschale_leistung or dmp_pauschale_verwaltung (per insured and year),
               einnahmen_gesundheitsfonds or its five terms (VB A.3; docs/inputs.md), ausschuettungen (VB P.5), or
               grundpauschale_je_tag unless prognose is given."}
          - {name: wert, data_type: "decimal(30, 12)", config: {meta: {kind: factor, unit: EUR}},
             description: The amount.}

      - name: hmg_basis
        description: >
          The Besetzung in the data behind the Festlegungen, against which an HMG's growth is measured (§ 19 Abs. 3
          RSAV). One row per HMG.
        config: {meta: {key: [hmg]}}
        columns:
          - *hmg
          - {name: versichertentage, <<: *day_sum, description: "The insured days in the HMG, over all Kassen."}

      - name: hmg_ausnahmen
        description: >
          The HMG whose growth has medical or diagnostic reasons, so that they are not excluded (§ 19 Abs. 6 RSAV). One
          row per HMG.
        config: {meta: {key: [hmg], repeats: true}}
        columns: [*hmg]

      # The classification
      - name: icd_meta
        description: >
          The BfArM's metadata of the ICD-10-GM, by which a diagnosis is admissible (FL 1.1). One row per year and code.
        config: {meta: {key: [berichtsjahr, icd], repeats: true}}
        columns:
          - *katalogjahr
          - *icd
          - {name: kennzeichen_295, <<: *icd_use,
             description: "The use in ambulatory care (§ 295 SGB V). P is a primary code, O only a Sternkode, Z only an
               Ausrufezeichenkode; V is not admissible."}
          - {name: kennzeichen_301, <<: *icd_use,
             description: "The use in hospital (§ 301 SGB V), in the same letters."}
          - {name: geschlecht, data_type: varchar, config: {meta: {kind: icd_geschlecht}},
             description: "The sex that the code is meant for, M or W, or 9 for any."}
          - {name: geschlecht_fehler, <<: *icd_error,
             description: "What another sex means. M, a Muss-Fehler, drops the diagnosis; K, a Kann-Fehler, and 9 do
               not."}
          - {name: alter_min, <<: *icd_age,
             description: "The lowest age. The BfArM's j015 is 15, an age in days such as t028 is 0, and 9999 is no
               limit."}
          - {name: alter_max, <<: *icd_age, description: "The highest age, in the same spelling."}
          - {name: alter_fehler, <<: *icd_error,
             description: "What an age outside the limits means, in the letters of geschlecht_fehler."}

      - name: icd_dxg
        description: >
          The codes that lead to a DxG (FL 1.1, 1.2, Anlage 1). One row per year, code, DxG and limits of age and sex; a
          code may have several.
        config: {meta: {key: [berichtsjahr, icd, dxg, alter_min, alter_max, geschlecht], repeats: true}}
        columns:
          - *katalogjahr
          - *icd
          - *dxg
          - {name: krankheit, data_type: varchar, config: {meta: {kind: krankheit}},
             description: The Krankheit of the code. Its diagnoses confirm each other under M2Q (FL 1.3.2.3).}
          - {name: alter_min, <<: *optional_age,
             description: The lowest age for which the row holds; empty for no limit.}
          - {name: alter_max, <<: *optional_age,
             description: The highest age for which the row holds; empty for no limit.}
          - {name: geschlecht, <<: *optional_sex,
             description: "The sex for which the row holds, W or M; empty for any."}

      - name: dxg
        description: >
          The Diagnosegruppen with their HMG and Aufgreifkriterien (FL 1.3, Anlagen 1 and 2). One row per DxG.
        config: {meta: {key: [dxg], repeats: true}}
        columns:
          - *dxg
          - {name: hmg, <<: *hmg_key, description: The HMG that the DxG leads to.}
          - {name: arzneimittel, data_type: varchar, config: {meta: {kind: arzneimittel}},
             description: "Its Arzneimittelzuordnung, keine (FL 1.3.2.3), obligat (1.3.2.4.3) or klinische_relevanz
               (1.3.2.4.4)."}
          - {name: verlauf, data_type: varchar, config: {meta: {kind: verlauf, may_be_empty: true}},
             description: "akut or chronisch, which sets the Behandlungstage required (FL 1.3.2.4.2); empty without
               drugs."}
          - {name: stationaer_erforderlich, <<: *flag,
             description: "Only diagnoses from a hospital count (FL 1.3.2.1 b, 1.3.2.2 d)."}
          - {name: bezeichnung, data_type: varchar, config: {meta: {kind: text, optional: true, label: true}},
             description: The name of the DxG.}

      - name: gruppennamen
        description: The names of DxG, HMG, RGG or any other group, for people to read (FL 1.2, 1.7). One row per group.
        config: {meta: {key: [risikogruppe], repeats: true}}
        columns:
          - {name: risikogruppe, data_type: varchar, config: {meta: {kind: gruppe}},
             description: "The group, such as HMG0001 or DxG0001."}
          - {name: bezeichnung, data_type: varchar, config: {meta: {kind: text, may_be_empty: true}},
             description: "Its name, which takes the place of a built-in one."}

      - name: hierarchie
        description: The hierarchy of the HMG (FL 1.4, Anlage 1e). One row per pair; only the listed pairs apply.
        config: {meta: {key: [dominant, dominiert], repeats: true}}
        columns:
          - {name: dominant, <<: *hmg_key, description: The HMG that stays.}
          - {name: dominiert, <<: *hmg_key, description: The HMG that a person with both loses.}

      - name: dxg_atc
        description: The drugs that confirm a DxG (FL 1.3.2.4, Anlage 3). One row per DxG and ATC code.
        config: {meta: {key: [dxg, atc], repeats: true}}
        columns:
          - *dxg
          - {name: atc, <<: *code, description: "An ATC code, or a prefix for all codes under it."}

      - name: pzn
        description: The drug packs, from which Behandlungstage are computed (FL 1.3.2.4.1). One row per year and PZN.
        config: {meta: {key: [berichtsjahr, pzn], repeats: true}}
        columns:
          - *katalogjahr
          - {name: pzn, data_type: varchar, config: {meta: {kind: pzn}},
             description: "The Pharmazentralnummer of the pack, eight digits."}
          - {name: atc, data_type: varchar, config: {meta: {kind: upper, may_be_empty: true}},
             description: "The ATC code of its substance. Without one, as for a Sonder-PZN, it confirms no DxG."}
          - {name: ddd_je_packung, data_type: "decimal(18, 6)",
             config: {meta: {kind: quantity, unit: DDD, may_be_empty: true}},
             description: "The defined daily doses in one pack. Without them, it gives no Behandlungstage."}

      - name: kreis_rgg
        description: The Regionalgruppen of each Kreis (FL 1.7, Anlage 4). One row per Kreis and RGG, eight per Kreis.
        config: {meta: {key: [kreis, rgg], repeats: true}}
        columns:
          - {name: kreis, data_type: varchar, config: {meta: {kind: kreis}},
             description: The first five digits of the amtlicher Gemeindeschlüssel.}
          - {name: rgg, data_type: varchar, config: {meta: {kind: rgg}},
             description: "The decile of the Kreis in one regional variable, such as RGG0105."}

      - name: wohnstaat_wlg
        description: >
          The Wohnlandgruppe of each state of residence (§ 269 Abs. 3 SGB V; § 8 Abs. 6 RSAV). One row per state.
        config: {meta: {key: [wohnstaat], repeats: true}}
        columns:
          - {name: wohnstaat, data_type: varchar, config: {meta: {kind: wohnstaat, may_be_empty: true}},
             description: "The state, as in sa100. The row without one takes every state that is missing or not listed."}
          - {name: wlg, data_type: varchar, config: {meta: {kind: wlg}}, description: "Its group, such as WLG0001."}

      # Given results, with which a run starts part-way
      - name: besetzung
        description: >
          A given Besetzung, which replaces the grouping (VB S.1). One row per Lauf, Kasse and group, the BLG and DMP
          included.
        config: {meta: {key: [lauf, betriebsnummer, risikogruppe]}}
        columns:
          - *lauf
          - *betriebsnummer
          - *risikogruppe
          - {name: versichertentage, <<: *day_sum,
             description: "The days in the group; in a Krankengeld group, those with a claim to Krankengeld."}
          - {name: versicherte, data_type: bigint, config: {meta: {kind: count, unit: persons, optional: true}},
             description: The insured in the group. Needed where the Lauf pays by heads.}

      - name: gewichtungsfaktoren
        description: >
          Given weights, which replace the regression of the Jahresausgleich (VB R.1 to R.3). One row per Lauf and
          group.
        config: {meta: {key: [lauf, risikogruppe]}}
        columns:
          - *lauf
          - *risikogruppe
          - {name: gewichtungsfaktor, data_type: "decimal(30, 12)", config: {meta: {kind: factor, may_be_empty: true}},
             description: The group's coefficient over the Hundert-Prozent-Wert (FL 2.2.4). A BLG has none.}

      - name: zuschlaege
        description: >
          Given Zu- und Abschläge, as the BAS announces them (VB D.5, D.6, R.5, R.6). With kenngroessen they replace all
          that needs the whole GKV. One row per Lauf and group.
        config: {meta: {key: [lauf, risikogruppe]}}
        columns:
          - *lauf
          - *risikogruppe
          - {name: regressionskoeffizient, <<: *optional_factor,
             description: The group's coefficient (FL 2.2.2.3). No payment depends on it.}
          - {name: gewichtungsfaktor, <<: *optional_factor,
             description: The group's weight (FL 2.2.4). No payment depends on it.}
          - {name: zu_abschlag_je_monat, data_type: "decimal(30, 12)",
             config: {meta: {kind: factor, unit: EUR per month, optional: true}},
             description: "The rate per insured and month, for a Grundlagenbescheid that pays by heads. If empty, it is
               derived from the rate per day."}
          - {name: zu_abschlag_je_tag, data_type: "decimal(30, 12)",
             config: {meta: {kind: factor, unit: EUR per day, may_be_empty: true}},
             description: The rate per day in the group. That of an AGG or AusAGG is its difference from the
               Grundpauschale. A row without it is not used.}

      - name: kenngroessen
        description: Given key figures of the whole GKV, beside given zuschlaege (VB B, P). One row per Lauf and figure.
        config: {meta: {key: [lauf, name]}}
        columns:
          - *lauf
          - {name: name, <<: *name,
             description: "The figure, such as verwaltung_je_tag. docs/inputs.md lists those that each Lauf needs."}
          - *wert

      - name: risikopool
        description: >
          Given amounts of the Risikopool (§ 268 SGB V; § 14 RSAV), which replace its calculation. One row per Lauf and
          Kasse.
        config: {meta: {key: [lauf, betriebsnummer]}}
        columns:
          - *lauf
          - *betriebsnummer
          - {name: betrag, data_type: "decimal(28, 8)", config: {meta: {kind: fine_amount, unit: EUR}},
             description: The sum of the Ausgleichsbeträge for the Kasse's insured.}
          - {name: betrag_ausland, data_type: "decimal(28, 8)",
             config: {meta: {kind: fine_amount, unit: EUR, optional: true}},
             description: The part of it for Auslandsversicherte. Needed unless Zuschläge are given.}

      - name: blg_zuschlaege
        description: >
          Given Zu- und Abschläge of the Bundeslandgruppen (FL 2.6.2.5; VB T.6.e), beside given weights or Zuschläge.
          One row per Lauf and BLG.
        config: {meta: {key: [lauf, risikogruppe]}}
        columns:
          - *lauf
          - {name: risikogruppe, <<: *group, description: "The Bundeslandgruppe, such as BLG0001."}
          - {name: zu_abschlag_je_tag, data_type: "decimal(30, 12)", config: {meta: {kind: factor, unit: EUR per day}},
             description: The rate per insured day in the BLG.}

      # The input of further calculations
      - name: bas_korrekturen
        description: The BAS's corrections for faulty reports (§ 7 Abs. 4 RSAV; VB T.1.b, T.1.d). One row per Kasse.
        config: {meta: {key: [betriebsnummer]}}
        columns:
          - *betriebsnummer
          - {name: laokg, <<: *euro_or_0,
             description: The signed amount added to the Zuweisung for spending without Krankengeld.}
          - {name: krankengeld, <<: *euro_or_0, description: The signed amount added to the Zuweisung for Krankengeld.}

      - name: auslandsrechnungen
        description: >
          The invoices that the DVKA received for Auslandsversicherte (§ 269 Abs. 4 SGB V; § 8 Abs. 6 Satz 2 RSAV), which
          sa700 and sa703 must not contain. One row per Berichtsjahr and state.
        config: {meta: {key: [berichtsjahr, wohnstaat]}}
        columns:
          - *berichtsjahr
          - {name: wohnstaat, data_type: varchar, config: {meta: {kind: wohnstaat}},
             description: "The state, as in sa100."}
          - {name: betrag, <<: *euro, description: The sum of the invoices for all Kassen.}

      - name: finanzreserven
        description: >
          The figures behind the levy on the reserves in 2021 (§ 272 SGB V) and 2023 (§ 272b SGB V), from the accounts
          that these name. One row per Kasse of those accounts.
        config: {meta: {key: [betriebsnummer]}}
        columns:
          - *betriebsnummer
          - {name: finanzreserven, <<: *euro, description: Its reserves under § 260 Abs. 2 Satz 1 SGB V.}
          - {name: monatsausgabe, <<: *euro,
             description: Its mean monthly spending for the purposes of § 260 Abs. 1 Nr. 1 SGB V.}
          - {name: bescheid_monat, <<: *month,
             description: "The month of the Ausgleichsjahr in which the Bescheid is issued, 1 to 11."}

      - name: kj1_konten
        description: >
          The KJ1 by account, in place of the sums in kj1 (§ 4 RSAV). One row per Berichtsjahr, Kasse and account.
        config: {meta: {key: [berichtsjahr, betriebsnummer, konto]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - {name: konto, data_type: varchar, config: {meta: {kind: konto}},
             description: "The account, up to five digits."}
          - {name: betrag, <<: *euro, description: The amount booked. A receipt is positive too.}

      - name: kontenzuordnung
        description: >
          The position of kj1 that each account belongs to (§ 4 RSAV). One row per account or prefix; it replaces the
          row of the seed konten for the same prefix.
        config: {meta: {key: [konto]}}
        columns:
          - {name: konto, data_type: varchar, config: {meta: {kind: konto}},
             description: An account or a prefix. The longest matching prefix decides.}
          - {name: position, data_type: varchar,
             config: {meta: {kind: one_of, values: [leistungsausgaben, krankengeld_44, krankengeld_45,
               nicht_morbiditaet, ausland, verwaltung, satzung_ermessen, keine]}},
             description: "An amount column of kj1, or keine to ignore the account."}
          - {name: abzug, <<: *optional_flag, description: "The account holds receipts, which are subtracted."}

      - name: rsav_werte
        description: Single values for § 14 Abs. 1, § 22, § 23 and § 26 RSAV. One row per value.
        config: {meta: {key: [name]}}
        columns:
          - {name: name, data_type: varchar,
             config: {meta: {kind: one_of, values: [ausgleichsfaehige_ausgaben_vorjahr, versichertenjahre_vorjahr,
               risikopool_schwellenwert_vorjahr,
               einnahmen_je_mitglied, innovationsfonds, versichertentage_gkv, zulassung_personal_sachkosten]}},
             description: Which value it is; docs/rsav.md explains each.}
          - *wert

      - name: forderungen
        description: >
          The claims against a Kasse that are set off against its monthly Zuweisungen (§ 6 RSAV). One row per claim.
        config: {meta: {key: [forderung]}}
        columns:
          - {name: forderung, <<: *text, description: The claim's name.}
          - *betriebsnummer
          - {name: betrag, <<: *euro, description: The whole amount of the claim.}
          - {name: erster_monat, <<: *month,
             description: The month of the Ausgleichsjahr in which the first part is set off.}
          - {name: monate, data_type: tinyint, config: {meta: {kind: monate, unit: months}},
             description: "The number of equal monthly parts, 1 to 6, or to 24 under § 273 Abs. 6 SGB V."}
          - {name: nach_273, <<: *optional_flag,
             description: "It is a Korrekturbetrag for unlawful reports, set off under § 273 Abs. 6 SGB V."}

      - name: vorsorge
        description: >
          The Vorsorge- und Früherkennungsmaßnahmen that insured have used (§ 15 Abs. 1 to 3 RSAV). One row per person
          and service used.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - {name: leistung, <<: *code, description: "The service, as in vorsorge_leistungen."}

      - name: vorsorge_leistungen
        description: The services that earn a Vorsorgepauschale (§ 15 Abs. 1 to 3 RSAV). One row per service.
        config: {meta: {key: [leistung]}}
        columns:
          - {name: leistung, <<: *code, description: The service's code.}
          - {name: stufe, data_type: tinyint, config: {meta: {kind: stufe}},
             description: "Its Stufe, 1 to 3. A person earns the Pauschale of the highest."}
          - {name: kosten, data_type: "decimal(18, 4)", config: {meta: {kind: amount, unit: EUR, may_be_empty: true}},
             description: "What it costs, which limits the Pauschale of its Stufe. Empty only in Stufe 1, for
               vaccinations and unvalued services."}

      - name: vorsorge_stufen
        description: The Vorsorgepauschalen (§ 15 Abs. 1 to 3 RSAV). One row per Stufe.
        config: {meta: {key: [stufe]}}
        columns:
          - {name: stufe, data_type: tinyint, config: {meta: {kind: stufe}}, description: 1 to 3.}
          - {name: pauschale, <<: *euro, description: The amount per insured and year. It must rise with the Stufe.}

      - name: dmp_einschreibungen
        description: >
          The enrolments in a DMP, from which the reported tage_dmp are checked (§ 15 Abs. 5 and 7, § 24 RSAV). One row
          per enrolment of a person at a Kasse in a programme. It begins on the latest of its first four dates.
        columns:
          - *betriebsnummer
          - *pseudonym
          - &programm {name: programm, <<: *code,
             description: "The programme, under the same name in enrolments and documents."}
          - {name: diagnose, <<: *date,
             description: The day on which the physician confirmed the diagnosis (§ 24 Abs. 1 Nr. 1).}
          - {name: erstdokumentation, <<: *date, description: The day of the Erstdokumentation (§ 24 Abs. 1 Nr. 1).}
          - {name: einwilligung, <<: *date, description: The day on which the person consented (§ 24 Abs. 1 Nr. 2).}
          - {name: information, <<: *date,
             description: The day on which the person confirmed having been informed (§ 24 Abs. 1 Nr. 3).}
          - {name: datenstand, <<: *date,
             description: The day of the extract. A deadline on or after it has not been missed.}
          - {name: intervall, data_type: tinyint, config: {meta: {kind: intervall, unit: quarters}},
             description: "How often a document is due, every 1 or 2 quarters."}
          - {name: zulassung_ende, <<: *optional_date, description: The last day of the programme's approval.}
          - {name: widerruf, <<: *optional_date, description: The day on which the person withdrew the consent.}
          - {name: teilnahme_ende, <<: *optional_date,
             description: The day on which participation ended for another reason. Days count up to the last document
               until then.}

      - name: dmp_dokumentationen
        description: >
          The Folgedokumentationen, which keep an enrolment alive (§ 24 Abs. 2 Nr. 2 Buchstabe c RSAV). One row per
          document.
        columns:
          - *betriebsnummer
          - *pseudonym
          - *programm
          - {name: datum, <<: *date, description: "The day on which it was drawn up, which decides its quarter."}
          - {name: eingang, <<: *date,
             description: "The day on which it was received, which decides whether it was in time."}

      - name: dmp_zugehoerigkeit
        description: When the enrolled belonged to the Kasse (§ 24 Abs. 3 RSAV). One row per person, Kasse and period.
        columns:
          - *betriebsnummer
          - *pseudonym
          - {name: von, <<: *date, description: The first day.}
          - {name: bis, data_type: date, config: {meta: {kind: date, may_be_empty: true}},
             description: The last day; empty while the period lasts.}

      - name: stichproben
        description: >
          The results of the audit samples, from which a Korrekturbetrag is projected (§ 20 Abs. 5 and 6 RSAV). One row
          per Kasse and audit.
        config: {meta: {key: [betriebsnummer, pruefung]}}
        columns:
          - *betriebsnummer
          - {name: pruefung, data_type: varchar,
             config: {meta: {kind: one_of, values: [versichertenzeiten, morbiditaet, risikopool]}},
             description: What was audited.}
          - {name: faelle, data_type: bigint, config: {meta: {kind: count, unit: cases}},
             description: The cases in the sample.}
          - {name: fehlerhafte_faelle, data_type: bigint, config: {meta: {kind: count, unit: cases}},
             description: The faulty cases among them.}
          - {name: zuweisung_stichprobe, <<: *euro, description: The Zuweisungen for the cases in the sample.}
          - {name: zuweisung_fehlerhaft, <<: *euro, description: The part of them that rests on faults.}
          - {name: zuweisung_grundgesamtheit, <<: *euro,
             description: The Zuweisungen for all cases from which the sample was drawn.}
          - {name: zulaessige_quote, data_type: "decimal(18, 6)",
             config: {meta: {kind: quantity, unit: share, optional: true}},
             description: "The share of faulty cases up to which nothing is projected, 0.02 for 2 %. The Risikopool
               audit has none."}

      - name: beanstandete_diagnosen
        description: >
          The diagnoses found to have been reported unlawfully (§ 273 Abs. 6 SGB V; § 21 RSAV). One row per Kasse,
          person, Satzart, quarter and code; it removes every such report.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - {name: satzart, data_type: varchar, config: {meta: {kind: one_of, values: [sa500, sa600]}},
             description: The table that holds the diagnosis.}
          - {name: quartal, <<: *quarter, description: "The quarter of the treatment or discharge, 1 to 4."}
          - *icd

      - name: beanstandete_verordnungen
        description: >
          The prescriptions found to have been reported unlawfully (§ 273 Abs. 6 SGB V; § 21 RSAV). One row per Kasse,
          person, day and PZN; it removes every such report.
        columns:
          - *berichtsjahr
          - *meldung
          - *betriebsnummer
          - *pseudonym
          - {name: verordnungsdatum, <<: *date, description: The day of the prescription.}
          - {name: pzn, data_type: varchar, config: {meta: {kind: pzn}},
             description: "The Pharmazentralnummer of the pack, eight digits."}

      - name: berichtigte_stammsaetze
        description: >
          The master data as they should have been reported, where days, the dialysis flag or anything else in sa100 was
          unlawful (§ 273 Abs. 6 SGB V; § 21 RSAV). One row per record; together they replace all that the Kasse
          reported of the person for that Berichtsjahr.
        columns: *stammsatz

      - name: geschaetzte_gruppen
        description: >
          The groups in which the extent of a Kasse's unlawful reports is estimated (§ 21 Abs. 2 Satz 1 Nr. 2 RSAV). One
          row per Kasse and group.
        config: {meta: {key: [betriebsnummer, risikogruppe]}}
        columns:
          - *betriebsnummer
          - *risikogruppe
          - {name: tage_damals, <<: *day_sum,
             description: The Kasse's days in the group by its last report that was not contested.}
          - {name: tage_gkv_damals, <<: *day_sum, description: The days of all Kassen in the group in that year.}
          - {name: tage_gkv, data_type: bigint, config: {meta: {kind: count, unit: days, optional: true}},
             description: The days of all Kassen in the group in the Ausgleichsjahr; read only beside given Zuschläge.}

      - name: zusatzbeitraege
        description: >
          The Zusatzbeitragssätze, for the Einkommensausgleich (§ 270a SGB V; § 22 RSAV). One row per year, Kasse and
          month.
        config: {meta: {key: [berichtsjahr, betriebsnummer, monat]}}
        columns:
          - *berichtsjahr
          - *betriebsnummer
          - *monat
          - {name: prozent, data_type: "decimal(18, 6)", config: {meta: {kind: quantity, unit: percent}},
             description: "The Kasse's rate, 1.3 for 1.3 %."}

      - name: zulassungsantraege
        description: >
          The work of deciding on the approval of a DMP, from which the fee is computed (§ 26 RSAV). One row per
          application and grade of staff.
        config: {meta: {key: [antrag, laufbahn]}}
        columns:
          - {name: antrag, <<: *text, description: The application's name.}
          - {name: betriebsnummer, <<: *kasse, description: The Kasse that applied.}
          - {name: laufbahn, <<: *text, description: The grade of staff.}
          - {name: stunden, data_type: "decimal(18, 6)", config: {meta: {kind: quantity, unit: hours}},
             description: The time that this grade spent on it.}
          - {name: personalkostensatz, <<: *hourly_rate, description: The grade's staff costs.}
          - {name: sachkostenpauschale, <<: *hourly_rate, description: The flat rate for material costs.}
          - {name: auslagen, <<: *euro, description: "The expenses, which come on top of the fee."}

      - name: herkunft
        description: Notes on where the input comes from. One row per note.
        config: {meta: {key: [name]}}
        columns:
          - {name: name, <<: *text, description: What the note is about.}
          - {name: wert, data_type: varchar, config: {meta: {kind: text, may_be_empty: true, default: ""}},
             description: The note. The value illustrativ labels all results so.}

      # Own attributes, and variants of the risk model (docs/variants.md)
      - name: merkmale
        description: >
          Whatever else is known of a person, such as a tariff or a contract. One row per Berichtsjahr, person and
          Merkmal; the rows of the Ausgleichsjahr count.
        columns:
          - *berichtsjahr
          - *pseudonym
          - {name: merkmal, <<: *text, description: "The attribute, such as tarif."}
          - {name: auspraegung, <<: *text, description: "The person's value of it, such as wahl."}

      - name: varianten
        description: >
          The variants of the risk model to compare with the one in force. One row per variant and change.
        columns:
          - {name: variante, <<: *text, description: The variant's name.}
          - {name: aktion, data_type: varchar, config: {meta: {kind: one_of, values: [ohne, mit, deckung, schwelle]}},
             description: "Leave out, add, constrain the Deckungsquote to 1, or take another Risikopool threshold."}
          - {name: wert, <<: *text, description: "What the action applies to, such as RGG, tarif or HMG*altersklasse."}

      - name: amtliche_tage
        description: >
          The days per group in a Kasse's official Bescheid (VB X Anlage 1). They calibrate the estimate for joiners and
          change no payment. One row per Lauf, Kasse and group.
        config: {meta: {key: [lauf, betriebsnummer, risikogruppe]}}
        columns:
          - *lauf
          - *betriebsnummer
          - *risikogruppe
          - {name: versichertentage, <<: *day_sum, description: The days in the group.}

      - name: annahmen
        description: >
          The user's assumptions for estimates, in place of those in the seed `annahmen_standard`. One row per
          assumption.
        config: {meta: {key: [name]}}
        columns:
          - {name: name, <<: *name, description: A name of that seed.}
          - *wert

      - name: ausgeschlossene_hmg
        description: The HMG that a forecast treats as excluded under § 19 RSAV. One row per HMG.
        config: {meta: {key: [hmg], repeats: true}}
        columns:
          - *hmg

      - name: abschlaege
        description: >
          The instalments received for the year of a forecast (§ 16 RSAV), with the corrections made to them since. One
          row per Kasse and month.
        config: {meta: {key: [betriebsnummer, monat]}}
        columns:
          - *betriebsnummer
          - *monat
          - {name: betrag, <<: *euro, description: "The month's Zuweisungen, without the Einkommensausgleich."}

      # The user's rules. Each row replaces the row with the same key in the seed of the same name.
      - name: regeln
        description: >
          The user's thresholds, shares and switches (FL 1; VB P to T; § 19 RSAV; § 268 SGB V). One row per rule and
          span of Ausgleichsjahre.
        config: {meta: {key: [name, von], rule: true}}
        columns:
          - {name: name, <<: *name,
             description: "A name from the seed regeln, or regeln_wie to take whatever the year lacks from the year in
               wert."}
          - {name: wert, data_type: "decimal(30, 12)", config: {meta: {kind: factor, may_be_empty: true}},
             description: The rule's value; empty in a row with entfaellt.}
          - *von
          - *bis
          - *quelle
          - *entfaellt

      - name: regeln_sonderfaelle
        description: >
          The user's Ausnahme-DxG (FL 1.3.2.2 b) and Sonderfälle (FL 1.3.3). One row per DxG, Sonderfall and span of
          Ausgleichsjahre.
        config: {meta: {key: [dxg, sonderfall, von], rule: true}}
        columns:
          - *dxg
          - {name: sonderfall, <<: *text, description: "1 to 4, or ausnahme."}
          - *von
          - *bis
          - *quelle
          - *entfaellt

      - name: regeln_plausibilitaet
        description: >
          The user's limits for the plausibility checks (§ 7 Abs. 6 RSAV). One row per check and span of Ausgleichsjahre.
          A limit that is left empty stays as the seed has it.
        config: {meta: {key: [pruefung, von], rule: true}}
        columns:
          - {name: pruefung, <<: *name, description: A check of the seed regeln_plausibilitaet.}
          - {name: unten, <<: *optional_factor, description: The lowest plausible value.}
          - {name: oben, <<: *optional_factor, description: The highest plausible value.}
          - {name: faktor, <<: *optional_factor, description: By what factor a Kasse may differ from the others.}
          - {name: streuung, <<: *optional_factor, description: The variance of the numerator over its mean.}
          - *von
          - *bis
          - *quelle
          - *entfaellt

      - name: regeln_risikogruppen
        description: >
          The user's groups by age, sex, Kostenerstattung and region (FL 1.5 to 1.9, 2.6.2.1; ÄB II). One row per group
          and span of Ausgleichsjahre.
        config: {meta: {key: [risikogruppe, von], rule: true}}
        columns:
          - {name: risikogruppe, <<: *group, description: "The group, such as AGG0001."}
          - {name: geschlecht, <<: *optional_sex, description: "Its sex, W or M; empty for any."}
          - {name: alter_von, <<: *optional_age, description: Its lowest age.}
          - {name: alter_bis, <<: *optional_age, description: Its highest age.}
          - {name: merkmal, data_type: varchar, config: {meta: {kind: text, optional: true}},
             description: "The paragraph of Kostenerstattung (KEG), the regional variable (RGG) or the Land (BLG)."}
          - {name: referenz, <<: *optional_flag,
             description: "This RGG is the reference of its regional variable, and has no coefficient of its own."}
          - *von
          - *bis
          - *quelle
          - *entfaellt

      - name: regeln_laeufe
        description: >
          The user's Läufe, with their deliveries and Fusionsstand (VB X). One row per Lauf and span of Ausgleichsjahre.
        config: {meta: {key: [lauf, von], rule: true}}
        columns:
          - {name: lauf, <<: *code, description: "The Lauf's name, such as JA."}
          - {name: verfahren, data_type: varchar,
             config: {meta: {kind: one_of, values: [bekanntmachung, grundlagenbescheid, jahresausgleich, korrektur,
               krankengeld]}},
             description: What it computes.}
          - {name: satzart, data_type: varchar, config: {meta: {kind: one_of, values: [sa100, sa110, sa111]}},
             description: The table of its insured.}
          - {name: meldung, data_type: varchar, config: {meta: {kind: meldung}},
             description: "The Meldung of its insured, EM or KM."}
          - {name: zeitraum, <<: *zeitraum, description: "The period of its insured, H1 or GJ."}
          - {name: vorjahr_meldung, data_type: varchar, config: {meta: {kind: meldung, may_be_empty: true}},
             description: The Meldung of its prior year; empty if it reads none.}
          - {name: ausgaben, data_type: varchar,
             config: {meta: {kind: one_of, values: [sa700, sa703], may_be_empty: true}},
             description: The table of its spending; empty if it reads none.}
          - {name: zaehlung, data_type: varchar, config: {meta: {kind: one_of, values: [tage, koepfe]}},
             description: Whether it counts days or heads.}
          - {name: kreis, data_type: varchar, config: {meta: {kind: one_of, values: [je_satz, je_person, vorjahr]}},
             description: "Which Kreis decides the RGG, each record's own, one per person, or that of the prior year."}
          - {name: grundlage, data_type: varchar, config: {meta: {kind: upper, may_be_empty: true}},
             description: "The Lauf that it builds on. For a Grundlagenbescheid that is its Bekanntmachung, and for a
               Bekanntmachung the Bescheid whose insured scale it."}
          - {name: istwerte, <<: *flag, description: It rests on actual rather than forecast figures.}
          - {name: folge, data_type: smallint, config: {meta: {kind: age}},
             description: Its place in the order of the Läufe.}
          - {name: abschlag_von, <<: *month_or_empty, description: The first month whose instalment it pays.}
          - {name: abschlag_bis, <<: *month_or_empty, description: The last month whose instalment it pays.}
          - {name: korrektur_von, <<: *month_or_empty, description: The first month that it corrects.}
          - {name: korrektur_bis, <<: *month_or_empty, description: The last month that it corrects.}
          - {name: versatz, <<: *offset,
             description: "The Berichtsjahr of its insured, counted from the Ausgleichsjahr."}
          - {name: fusionsstand_versatz, <<: *offset,
             description: "The year of its Fusionsstand, counted from the Ausgleichsjahr."}
          - {name: fusionsstand_monat, <<: *month, description: The month of its Fusionsstand.}
          - {name: fusionsstand_tag, data_type: smallint, config: {meta: {kind: tag}},
             description: The day of the month of its Fusionsstand.}
          - *von
          - *bis
          - *quelle
          - *entfaellt
