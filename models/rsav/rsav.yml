models:
  - name: verrechnungen
    columns:
      - name: lauf
        description: The Bescheid that pays the month; the run's last one for a month that it does not pay.
        config: {meta: {unit: key}}
      - name: forderung
        description: The claim.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The Kasse as merged on the first of the month.
        config: {meta: {unit: key}}
      - name: monat
        description: The month; above 12 in the next year.
        config: {meta: {unit: month}}
      - name: rueckstand
        description: What the plan leaves outstanding at the start of the month.
        config: {meta: {unit: "EUR"}}
      - name: tilgung
        description: The month's part of the claim.
        config: {meta: {unit: "EUR"}}
      - name: zuschlag
        description: The surcharge for spreading it.
        config: {meta: {unit: "EUR"}}
      - name: faellig
        description: tilgung plus zuschlag.
        config: {meta: {unit: "EUR"}}
      - name: verrechnet
        description: What the month's Zuweisung covers; empty if the run does not pay the month.
        config: {meta: {unit: "EUR"}}
      - name: ungedeckt
        description: faellig less verrechnet.
        config: {meta: {unit: "EUR"}}
  - name: klaerungsliste
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: berichtsjahr
        description: The year of the reports.
        config: {meta: {unit: year}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: pseudonym
        description: The insured person.
        config: {meta: {unit: key}}
      - name: fehlerart
        description: versichertentage, geburtsjahr or geschlecht.
        config: {meta: {unit: key}}
      - name: andere_kasse
        description: Another Kasse that reported the person; empty if it is not in kassen.
        config: {meta: {unit: key}}
  - name: rsav_kenngroessen
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: name
        description: risikopool_veraenderungsrate, risikopool_schwellenwert_folgejahr or vorhaltekosten.
        config: {meta: {unit: key}}
      - name: wert
        description: The figure.
        config: {meta: {unit: "EUR, or a ratio for the rate"}}
  - name: vorsorge_zuweisungen
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: stufe
        description: The Stufe, 1 to 3.
        config: {meta: {unit: key}}
      - name: pauschale
        description: The Pauschale of the Stufe.
        config: {meta: {unit: "EUR per insured"}}
      - name: versicherte
        description: Those whose highest Stufe it is.
        config: {meta: {unit: "persons"}}
      - name: betrag
        description: versicherte times pauschale.
        config: {meta: {unit: "EUR"}}
  - name: dmp_tage
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: pseudonym
        description: The insured person.
        config: {meta: {unit: key}}
      - name: tage_dmp
        description: The days that the dates support.
        config: {meta: {unit: "days"}}
      - name: tage_dmp_gemeldet
        description: The days in the master data; empty without a record.
        config: {meta: {unit: "days"}}
  - name: stichprobenkorrektur
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: gepruefte_kasse
        description: The Kasse as audited.
        config: {meta: {unit: key}}
      - name: pruefung
        description: The audit.
        config: {meta: {unit: key}}
      - name: fehlerquote
        description: Faulty cases over all cases of the sample.
        config: {meta: {unit: "ratio"}}
      - name: fehleranteil
        description: Zuweisungen wrongly drawn over all of the sample.
        config: {meta: {unit: "ratio"}}
      - name: hochgerechnet
        description: Whether fehlerquote exceeds the permitted quota.
        config: {meta: {unit: flag}}
      - name: korrekturbetrag
        description: What the Kasse owes.
        config: {meta: {unit: "EUR"}}
  - name: diagnosekorrektur_hmg
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: hmg
        description: The HMG.
        config: {meta: {unit: key}}
      - name: versichertentage
        description: Days as reported less days without the contested diagnoses.
        config: {meta: {unit: "days"}}
      - name: zuschlag_gezahlt
        description: The Zuschlag of the Jahresausgleich.
        config: {meta: {unit: "EUR per day"}}
      - name: zuschlag_ohne_ausschluss
        description: The Zuschlag with no HMG excluded; zuschlag_gezahlt if the run has no regression.
        config: {meta: {unit: "EUR per day"}}
  - name: diagnosekorrektur
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: erhoehung_gezahlt
        description: The rise in Zuweisungen at zuschlag_gezahlt, for comparison.
        config: {meta: {unit: "EUR"}}
      - name: erhoehung
        description: The rise in Zuweisungen at zuschlag_ohne_ausschluss.
        config: {meta: {unit: "EUR"}}
      - name: zuschlag
        description: The Strafzuschlag.
        config: {meta: {unit: "EUR"}}
      - name: korrekturbetrag
        description: What the Kasse owes; never below 0.
        config: {meta: {unit: "EUR"}}
  - name: einkommensausgleich
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: art
        description: abschlag, neuberechnung or jahresausgleich.
        config: {meta: {unit: key}}
      - name: monat
        description: The month, 1 to 12.
        config: {meta: {unit: month}}
      - name: betriebsnummer
        description: The Kasse that is paid.
        config: {meta: {unit: key}}
      - name: kasse_im_monat
        description: The Kasse as merged on the first of the month.
        config: {meta: {unit: key}}
      - name: mitglieder
        description: Its members.
        config: {meta: {unit: "persons"}}
      - name: prozent
        description: Its Zusatzbeitragssatz.
        config: {meta: {unit: "per cent"}}
      - name: betrag
        description: The amount fixed for the month.
        config: {meta: {unit: "EUR"}}
      - name: saldo
        description: betrag less the amount fixed before; empty for an abschlag or without the earlier Läufe.
        config: {meta: {unit: "EUR"}}
  - name: innovationsfonds
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: versichertentage
        description: Its insured days.
        config: {meta: {unit: "days"}}
      - name: anteil_je_tag
        description: The Kassen's amount over the days of all Kassen.
        config: {meta: {unit: "EUR per day"}}
      - name: anteil
        description: Its share.
        config: {meta: {unit: "EUR"}}
      - name: zuweisungen_nach_abzug
        description: The sum of its zuweisungen less its share.
        config: {meta: {unit: "EUR"}}
  - name: zulassungsgebuehren
    columns:
      - name: lauf
        description: The Lauf.
        config: {meta: {unit: key}}
      - name: antrag
        description: The application.
        config: {meta: {unit: key}}
      - name: betriebsnummer
        description: The merged Kasse.
        config: {meta: {unit: key}}
      - name: gebuehr
        description: Hours times the hourly rates for staff and material.
        config: {meta: {unit: "EUR"}}
      - name: auslagen
        description: Expenses.
        config: {meta: {unit: "EUR"}}
      - name: betrag
        description: gebuehr plus auslagen.
        config: {meta: {unit: "EUR"}}
