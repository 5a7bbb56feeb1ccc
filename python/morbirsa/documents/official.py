"""Reads the official figures and holds them against the recalculated Bescheide."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import duckdb

from morbirsa import _seeds, scratch
from morbirsa.documents.bescheid import RATE, Bescheid, Line
from morbirsa.documents.rendering import Row, rounded, rows
from morbirsa.errors import InputError
from morbirsa.inputs import kinds
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.keys import distinct_rows
from morbirsa.inputs.mapping import Options
from morbirsa.inputs.problems import Problems, raise_if_any
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.reading import read_table
from morbirsa.inputs.tables import TABLES, Column, Table, may_be_empty, optional

_TABLE = Table(
    "official",
    {
        "lauf": optional(kinds.UPPER),
        "betriebsnummer": may_be_empty(kinds.BETRIEBSNUMMER),
        "position": Column(kinds.LOWER),
        "betrag": Column(kinds.FACTOR),
    },
    key=("lauf", "betriebsnummer", "position"),
)
_ANNOUNCED = {
    "kenngroessen": ("wert",),
    "zuschlaege": ("zu_abschlag_je_tag", "zu_abschlag_je_monat"),
    "besetzung": ("versichertentage", "versicherte"),
}


@dataclass(frozen=True)
class Comparison:
    line: Line
    official: Decimal

    @property
    def difference(self) -> Decimal:
        return self.line.value - self.official

    @property
    def places(self) -> int:
        """Enough to show every digit of the difference."""
        return self.line.places if rounded(self.official, self.line.places) == self.official else RATE


def read(file: Path, notify: Callable[[str], None]) -> list[Row]:
    """The figures of a file of positions, or of one laid out as the input tables of `_ANNOUNCED`.

    A figure without a Kasse is a key figure, or the Zuschlag per day of the group in `position`. One with `spalte` is
    that column of the group.
    """
    if not file.is_file():
        raise InputError(f"{file} is not a file.")
    named = [TABLES[name] for name in _ANNOUNCED if file.stem.lower() == name]
    tried = []
    for table in named or [_TABLE, *(TABLES[name] for name in _ANNOUNCED)]:
        problems, notices = Problems(), list[str]()
        with scratch.folder() as work, duckdb.connect() as con:
            reading = Reading(con, work, problems, notices.append)
            contents = read_table(reading, table, [Part(table, file.resolve(), file.name, Options(), {})])
            if not problems:
                found = rows(con, distinct_rows(table, contents.staged)) if contents.staged else []
                break
        tried.append(problems)
    else:
        raise_if_any([min(tried, key=lambda each: each.missing_columns)])
    for notice in notices:
        notify(notice)
    if not (figures := [figure for row in found for figure in _figures(table.name, row)]):
        raise InputError(f"{file} holds no figures.")
    return figures


def _figures(table: str, row: Row) -> list[Row]:
    if table == _TABLE.name:
        return [row]
    name = (row.get("name") or row["risikogruppe"]).lower()
    key = {"lauf": row["lauf"], "betriebsnummer": row.get("betriebsnummer"), "position": name}
    if table == "kenngroessen":
        return [key | {"betrag": row["wert"]}]
    return [key | {"spalte": each, "betrag": Decimal(row[each])} for each in _ANNOUNCED[table] if row[each] is not None]


def files(given: list[Path]) -> list[Path]:
    """A folder stands for its files of the `_ANNOUNCED` tables."""
    found: list[Path] = []
    for path in given:
        inside = {file.stem: file for file in sorted(path.glob("*.*")) if file.stem in _ANNOUNCED}
        if path.is_dir() and not inside:
            raise InputError(f"{path} holds no file named {' or '.join(_ANNOUNCED)}.")
        found += inside.values() or [path]
    return found


def assign(figures: list[Row], known: list[Row], chosen: list[Row]) -> dict[tuple[str, str], list[Row]]:
    """The figures of each chosen Lauf and Kasse. One that belongs to no Bescheid of the run is an error."""
    laeufe = sorted({kasse["lauf"] for kasse in chosen})
    exists = {(kasse["lauf"], kasse["betriebsnummer"]) for kasse in known}
    assigned: dict[tuple[str, str], list[Row]] = {(kasse["lauf"], kasse["betriebsnummer"]): [] for kasse in chosen}
    for figure in figures:
        if figure["lauf"] is None and len(laeufe) > 1:
            raise InputError(
                f"An official figure names no Lauf. Fill the column lauf, or choose --lauf from {', '.join(laeufe)}."
            )
        if figure["lauf"] and figure["lauf"] not in {*_seeds.LAEUFE, *(lauf for lauf, _ in exists)}:
            names = ", ".join(_seeds.LAEUFE)
            raise InputError(f"The official figures name the Lauf {figure['lauf']}, which is none of {names}.")
        key = figure["lauf"] or laeufe[0], figure["betriebsnummer"]
        if key[1] is None:  # It holds for every Kasse.
            for own in (own for (lauf, _), own in assigned.items() if lauf == key[0]):
                own.append(figure)
            continue
        if key not in exists:
            raise InputError(
                f"The official figures name Lauf {key[0]}, Kasse {key[1]}, for which the run has no Bescheid."
            )
        if key in assigned:
            assigned[key].append(figure)
    if not any(assigned.values()):
        raise InputError("None of the official figures belongs to the chosen Kasse and Lauf.")
    return assigned


def compare(bescheid: Bescheid, figures: list[Row]) -> list[Comparison]:
    """A position is named by its number in VB X or by its key."""
    lines = {name: line for line in bescheid.lines for name in (line.number, line.key) if name}
    where = f"Official figures of Lauf {bescheid.lauf}, Kasse {bescheid.betriebsnummer}"
    official: dict[Line, Decimal] = {}
    for figure in (figure for figure in figures if figure["betriebsnummer"] and "spalte" not in figure):
        if (line := lines.get(figure["position"])) is None:
            raise InputError(f"{where}: there is no position {figure['position']!r}. There are {', '.join(lines)}.")
        if line in official:
            raise InputError(f"{where}: position {line.key} is given twice.")
        official[line] = figure["betrag"]
    return [Comparison(line, official[line]) for line in bescheid.lines if line in official]
