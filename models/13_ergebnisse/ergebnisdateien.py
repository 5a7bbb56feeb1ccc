"""§ 18 Abs. 4 RSAV: writes the result tables to the output folder. It refuses to if an identity is broken."""

from typing import Any

from morbirsa.dbt_models import write_results


def model(dbt: Any, session: Any) -> Any:
    # No file is written of these views, but every published database has them.
    dbt.ref("morbirsa", "auffaellige_zeilen")
    dbt.ref("morbirsa", "bewertung")
    dbt.ref("morbirsa", "erklaerung_bescheid")
    dbt.ref("morbirsa", "erklaerung_betraege")
    dbt.ref("morbirsa", "erklaerung_diagnosen")
    dbt.ref("morbirsa", "erklaerung_diagnosen_gespeichert")
    dbt.ref("morbirsa", "erklaerung_dxg")
    dbt.ref("morbirsa", "erklaerung_gruppen")
    dbt.ref("morbirsa", "erklaerung_kassen")
    dbt.ref("morbirsa", "erklaerung_laeufe")
    dbt.ref("morbirsa", "erklaerung_mengen")
    dbt.ref("morbirsa", "erklaerung_personen")
    dbt.ref("morbirsa", "erklaerung_regression")
    dbt.ref("morbirsa", "erklaerung_saetze")
    dbt.ref("morbirsa", "erklaerung_verordnungen")
    dbt.ref("morbirsa", "erklaerung_zuschlaege")
    dbt.ref("morbirsa", "meldungen")
    dbt.ref("morbirsa", "personenkonten")
    dbt.ref("morbirsa", "posten")
    # It fails on a warning under `strict`.
    dbt.ref("morbirsa", "freigabe_streng")
    return write_results(
        session,
        dbt.this.schema,
        dbt.ref("morbirsa", "einstellungen"),
        dbt.ref("morbirsa", "ausgabe"),
        dbt.ref("morbirsa", "identitaeten"),
        ausschoepfung=dbt.ref("morbirsa", "ausschoepfung"),
        bescheidpositionen=dbt.ref("morbirsa", "bescheidpositionen"),
        besetzung=dbt.ref("morbirsa", "besetzung"),
        blg_wirkung=dbt.ref("morbirsa", "blg_wirkung"),
        blg_zuschlaege=dbt.ref("morbirsa", "blg_zuschlaege"),
        datenqualitaet=dbt.ref("morbirsa", "datenqualitaet"),
        deckung_je_bereich=dbt.ref("morbirsa", "deckung_je_bereich"),
        deckungsbeitraege=dbt.ref("morbirsa", "deckungsbeitraege"),
        deckungsquoten=dbt.ref("morbirsa", "deckungsquoten"),
        diagnosekorrektur=dbt.ref("morbirsa", "diagnosekorrektur"),
        diagnosekorrektur_gruppen=dbt.ref("morbirsa", "diagnosekorrektur_gruppen"),
        diagnosekorrektur_hmg=dbt.ref("morbirsa", "diagnosekorrektur_hmg"),
        dmp_tage=dbt.ref("morbirsa", "dmp_tage"),
        einkommensausgleich=dbt.ref("morbirsa", "einkommensausgleich"),
        erstattungsfaktoren=dbt.ref("morbirsa", "erstattungsfaktoren"),
        gewichtungsfaktoren=dbt.ref("morbirsa", "gewichtungsfaktoren"),
        grundlagenbescheide=dbt.ref("morbirsa", "grundlagenbescheide"),
        hinweise=dbt.ref("morbirsa", "hinweise"),
        hmg_ausschluss=dbt.ref("morbirsa", "hmg_ausschluss"),
        hmg_ausschluss_pruefung=dbt.ref("morbirsa", "hmg_ausschluss_pruefung"),
        hmg_zuordnung=dbt.ref("morbirsa", "hmg_zuordnung"),
        innovationsfonds=dbt.ref("morbirsa", "innovationsfonds"),
        kenngroessen=dbt.ref("morbirsa", "kenngroessen"),
        klaerungsliste=dbt.ref("morbirsa", "klaerungsliste"),
        korrekturbetraege=dbt.ref("morbirsa", "korrekturbetraege"),
        modellguete=dbt.ref("morbirsa", "modellguete"),
        monatszuweisungen=dbt.ref("morbirsa", "monatszuweisungen"),
        regressionsrunden=dbt.ref("morbirsa", "regressionsrunden"),
        reservenabgabe=dbt.ref("morbirsa", "reservenabgabe"),
        risikofaktoren=dbt.ref("morbirsa", "risikofaktoren"),
        risikopool=dbt.ref("morbirsa", "risikopool"),
        rsav_kenngroessen=dbt.ref("morbirsa", "rsav_kenngroessen"),
        standardisierte_leistungsausgaben=dbt.ref("morbirsa", "standardisierte_leistungsausgaben"),
        standardfehler=dbt.ref("morbirsa", "standardfehler"),
        stichprobenkorrektur=dbt.ref("morbirsa", "stichprobenkorrektur"),
        varianten_deckung=dbt.ref("morbirsa", "varianten_deckung"),
        varianten_guete=dbt.ref("morbirsa", "varianten_guete"),
        varianten_koeffizienten=dbt.ref("morbirsa", "varianten_koeffizienten"),
        varianten_wirkung=dbt.ref("morbirsa", "varianten_wirkung"),
        verrechnungen=dbt.ref("morbirsa", "verrechnungen"),
        vorausschau=dbt.ref("morbirsa", "vorausschau"),
        vorausschau_annahmen=dbt.ref("morbirsa", "vorausschau_annahmen"),
        vorausschau_ausgleich=dbt.ref("morbirsa", "vorausschau_ausgleich"),
        vorausschau_gruppen=dbt.ref("morbirsa", "vorausschau_gruppen"),
        vorausschau_schritte=dbt.ref("morbirsa", "vorausschau_schritte"),
        vorsorge_zuweisungen=dbt.ref("morbirsa", "vorsorge_zuweisungen"),
        warnungen=dbt.ref("morbirsa", "warnungen"),
        zugang_je_gruppe=dbt.ref("morbirsa", "zugang_je_gruppe"),
        zugangsschaetzung=dbt.ref("morbirsa", "zugangsschaetzung"),
        zulassungsgebuehren=dbt.ref("morbirsa", "zulassungsgebuehren"),
        zuschlaege=dbt.ref("morbirsa", "zuschlaege"),
        zuweisungen=dbt.ref("morbirsa", "zuweisungen"),
        zuweisungen_je_gruppe=dbt.ref("morbirsa", "zuweisungen_je_gruppe"),
    )
