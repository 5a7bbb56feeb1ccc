"""The difference between two runs as text."""

from itertools import groupby

from morbirsa.audit.database import Row
from morbirsa.text import page, table

_AMOUNTS = ("a", "b", "differenz", "effekt_tage", "effekt_zuschlaege", "rest")
_HEADER = ("Kasse", "Position", "Month", "A", "B", "B - A", "Days", "Zuschläge", "Rest", "The rest is")


def of_difference(difference: Row) -> str:
    lines = [f"Note: {note}" for note in difference["hinweise"]]
    if difference["gleich"]:
        return page([*lines, "All result tables are equal."])
    lines += ["Result tables that differ", *(f"  {name}: {how}" for name, how in difference["tabellen"].items())]
    for (name, lauf), section in groupby(difference["betraege"], lambda row: (row["tabelle"], row["lauf"])):
        rows, cells = list(section), []
        for kasse, own in groupby(rows, lambda row: row["betriebsnummer"]):
            changed = list(own)
            for row in changed:
                amounts = ("-" if row[column] is None else f"{row[column]:,}" for column in _AMOUNTS)
                cells.append([kasse, row["position"], row["monat"], *amounts, row["rest_grund"]])
            cells.append(_sum(kasse, changed))
        lines += ["", f"{name}, Lauf {lauf} (EUR; changed lines only)"]
        lines += table(_HEADER, [*cells, _sum("All", rows)], right=range(2, 9), keys=3 if rows[0]["monat"] else 2)
    return page(lines)


def _sum(label: str, rows: list[Row]) -> list[object]:
    return [label, "sum", "", "", "", *(f"{sum(row[column] for row in rows):,}" for column in _AMOUNTS[2:]), ""]
