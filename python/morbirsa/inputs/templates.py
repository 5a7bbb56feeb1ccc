"""Empty files for the tables that an Ausgleichsjahr needs anew."""

from collections.abc import Container
from pathlib import Path

from morbirsa.inputs.tables import TABLES

_CLASSIFICATION = ("icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg")
_FROM_YEAR = {"regeln": 2022, "regeln_sonderfaelle": 2022, "wohnstaat_wlg": 2023}


def write_templates(folder: Path, year: int, present: Container[str]) -> dict[str, Path | None]:
    """Each table with its new file, or None if the folder has it. The threshold is left empty, which stops a run."""
    written: dict[str, Path | None] = {}
    for name in (*_CLASSIFICATION, *(name for name, first in _FROM_YEAR.items() if year >= first)):
        file = folder / f"{name}.csv"
        written[name] = None if name in present or file.exists() else file
        if written[name]:
            rows = [list(TABLES[name].columns)]
            if name == "regeln":
                row = {"name": "risikopool_schwellenwert", "von": year, "bis": year, "quelle": "§ 14 Abs. 1 RSAV"}
                rows.append([str(row.get(column, "")) for column in rows[0]])
            with file.open("x", encoding="utf-8") as stream:
                stream.writelines(";".join(row) + "\n" for row in rows)
    return written
