"""§ 18 Abs. 4 RSAV: writes the result tables to the output folder. One row per file.

dbt runs this only after every test on these tables and their ancestors has passed.
"""

from typing import Any

from morbirsa.dbt_models import write_results


def model(dbt: Any, session: Any) -> Any:
    return write_results(
        session,
        ausschoepfung=dbt.ref("ausschoepfung"),
        bescheidpositionen=dbt.ref("bescheidpositionen"),
        besetzung=dbt.ref("besetzung"),
        blg_wirkung=dbt.ref("blg_wirkung"),
        blg_zuschlaege=dbt.ref("blg_zuschlaege"),
        datenqualitaet=dbt.ref("datenqualitaet"),
        deckungsquoten=dbt.ref("deckungsquoten"),
        diagnosekorrektur=dbt.ref("diagnosekorrektur"),
        diagnosekorrektur_hmg=dbt.ref("diagnosekorrektur_hmg"),
        dmp_tage=dbt.ref("dmp_tage"),
        einkommensausgleich=dbt.ref("einkommensausgleich"),
        erstattungsfaktoren=dbt.ref("erstattungsfaktoren"),
        gewichtungsfaktoren=dbt.ref("gewichtungsfaktoren"),
        grundlagenbescheide=dbt.ref("grundlagenbescheide"),
        hinweise=dbt.ref("hinweise"),
        hmg_ausschluss=dbt.ref("hmg_ausschluss"),
        hmg_ausschluss_pruefung=dbt.ref("hmg_ausschluss_pruefung"),
        hmg_zuordnung=dbt.ref("hmg_zuordnung"),
        innovationsfonds=dbt.ref("innovationsfonds"),
        kenngroessen=dbt.ref("kenngroessen"),
        klaerungsliste=dbt.ref("klaerungsliste"),
        korrekturbetraege=dbt.ref("korrekturbetraege"),
        modellguete=dbt.ref("modellguete"),
        monatszuweisungen=dbt.ref("monatszuweisungen"),
        regressionsrunden=dbt.ref("regressionsrunden"),
        risikofaktoren=dbt.ref("risikofaktoren"),
        risikopool=dbt.ref("risikopool"),
        rsav_kenngroessen=dbt.ref("rsav_kenngroessen"),
        standardfehler=dbt.ref("standardfehler"),
        stichprobenkorrektur=dbt.ref("stichprobenkorrektur"),
        verrechnungen=dbt.ref("verrechnungen"),
        vorsorge_zuweisungen=dbt.ref("vorsorge_zuweisungen"),
        zulassungsgebuehren=dbt.ref("zulassungsgebuehren"),
        zuschlaege=dbt.ref("zuschlaege"),
        zuweisungen=dbt.ref("zuweisungen"),
        zuweisungen_je_gruppe=dbt.ref("zuweisungen_je_gruppe"),
    )
