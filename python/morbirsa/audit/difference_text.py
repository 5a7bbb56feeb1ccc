"""The difference between two runs as text."""

from itertools import groupby

from morbirsa.audit._causes import CAUSES
from morbirsa.audit.database import Row
from morbirsa.text import page, table

_LARGEST = 5
_AMOUNTS = ("a", "b", "differenz", "effekt_tage", "effekt_zuschlaege", "rest")
_HEADER = ("Kasse", "Position", "Month", "A", "B", "B - A", "Days", "Zuschläge", "Rest", "The rest is")


def of_difference(difference: Row) -> str:
    lines = [*_causes(difference), *(f"Note: {note}" for note in difference["hinweise"])]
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


def _causes(difference: Row) -> list[str]:
    """The causes go down the page for one Kasse, and across it for several."""
    lines = []
    for lauf, section in groupby(difference.get("ursachen", []), lambda row: row["lauf"]):
        kassen = {
            kasse: [row["betrag"] for row in own] for kasse, own in groupby(section, lambda row: row["betriebsnummer"])
        }
        if len(kassen) > 1:
            cells = [[kasse, *(f"{value:,.0f}" for value in (sum(own), *own))] for kasse, own in kassen.items()]
            lines += [
                f"Why zuweisungen changed, Lauf {lauf} (EUR)",
                *table(["Kasse", "B - A", *CAUSES], cells, range(1, 9)),
            ]
        else:
            [(kasse, own)] = kassen.items()
            cells = [[cause, f"{value:,}"] for cause, value in zip([*CAUSES, "B - A"], [*own, sum(own)], strict=True)]
            hmg = [row for row in difference["morbiditaet_je_hmg"] if row["lauf"] == lauf]
            largest = [
                [row["risikogruppe"], *(f"{row[name]:,}" for name in ("tage_erwartet", "tage", "betrag"))]
                for row in sorted(hmg, key=lambda row: -abs(row["betrag"]))[:_LARGEST]
            ]
            lines += [f"Why zuweisungen changed, Lauf {lauf}, Kasse {kasse}", *table(["Cause", "EUR"], cells, [1])]
            if largest:
                lines += ["", *table(["Largest in morbiditaet", "Days expected", "Days", "EUR"], largest, range(1, 4))]
        lines.append("")
    return lines


def _sum(label: str, rows: list[Row]) -> list[object]:
    return [label, "sum", "", "", "", *(f"{sum(row[column] for row in rows):,}" for column in _AMOUNTS[2:]), ""]
