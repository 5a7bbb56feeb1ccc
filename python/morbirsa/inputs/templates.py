"""Empty files for the tables that an Ausgleichsjahr needs anew, and for those that a Kasse fills."""

from collections.abc import Container
from pathlib import Path

from morbirsa.inputs.tables import TABLES

_CLASSIFICATION = ("icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg")
_FROM_YEAR = {"regeln": 2022, "regeln_sonderfaelle": 2022, "wohnstaat_wlg": 2023}
_OF_A_KASSE = (
    "kassen",
    "sa100",
    "sa400",
    "sa500",
    "sa600",
    "sa703",
    "sa701",
    "kj1",
    "sa821",
    "zuschlaege",
    "kenngroessen",
)
# What the BAS publishes for a Jahresausgleich
_KENNGROESSEN = """grundpauschale_je_tag dmp_pauschale_leistung dmp_pauschale_verwaltung verwaltung_je_tag
    verwaltung_je_euro satzung_ermessen_je_tag anpassung_je_mitglied zuweisungsfaktor_laokg
    zuweisungsfaktor_krankengeld"""


def write_templates(folder: Path, year: int, present: Container[str], kasse: bool = False) -> dict[str, Path | None]:
    """Each table with its new file, or None if the folder has it. Values are left empty, which stops a run."""
    written: dict[str, Path | None] = {}
    begun: dict[str, list[dict[str, object]]] = {
        "regeln": [{"name": "risikopool_schwellenwert", "von": year, "bis": year, "quelle": "§ 14 Abs. 1 RSAV"}],
        "kenngroessen": [{"name": name} for name in _KENNGROESSEN.split()],
    }
    later = [name for name, first in _FROM_YEAR.items() if year >= first]
    for name in (*_CLASSIFICATION, *later, *(_OF_A_KASSE if kasse else ())):
        file = folder / f"{name}.csv"
        written[name] = None if name in present or file.exists() else file
        if written[name]:
            rows = [list(TABLES[name].columns)]
            rows += [[str(row.get(column, "")) for column in rows[0]] for row in begun.get(name, [])]
            with file.open("x", encoding="utf-8") as stream:
                stream.writelines(";".join(row) + "\n" for row in rows)
    return written
