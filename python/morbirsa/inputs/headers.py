"""Matches a file's headers to a table's columns, and supplies the columns that the file lacks."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.notation import COMMA, FRACTION, POINT
from morbirsa.inputs.problems import UnreadableError, shown
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.sql import literal
from morbirsa.inputs.values import is_faulty, value

HEADER_SEARCH_ROWS = 50
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})

Row = tuple[int, list[str]]  # The row's number as the user sees it, and its cells.


@dataclass(frozen=True)
class Header:
    row: int
    cells: list[str]
    positions: dict[str, int]


@lru_cache(maxsize=256)
def _spelling(header: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", header).casefold().translate(_UMLAUTS))


def _wanted(part: Part) -> dict[str, str]:
    """The header of each column. A header that the mapping gives to one column is not also another's."""
    mapped = {column: _spelling(header) for column, header in part.options.columns.items()}
    return {
        column: _spelling(column) for column in part.table.columns if _spelling(column) not in mapped.values()
    } | mapped


def _given(part: Part) -> dict[str, str]:
    implied = {_spelling(name): text for name, text in part.implied.items()}
    from_path = {column: implied[header] for column, header in _wanted(part).items() if header in implied}
    return from_path | {column: str(constant) for column, constant in part.options.constants.items()}


def _required(part: Part) -> set[str]:
    needed = {name for name, column in part.table.columns.items() if not column.optional}
    return (needed | part.options.columns.keys()) - _given(part).keys()


def _positions(wanted: dict[str, str], cells: list[str]) -> dict[str, int]:
    spelt = [_spelling(cell) for cell in cells]
    return {column: spelt.index(header) for column, header in wanted.items() if header in spelt}


def as_header(part: Part, names: list[str]) -> Header:
    """The header of a file that names its columns outside its rows."""
    return Header(0, names, _positions(_wanted(part), names))


def find_header(part: Part, rows: Iterable[Row]) -> Header | None:
    """The first row that names every required column, or else the one that names the most."""
    wanted, required, best = _wanted(part), _required(part), None
    for number, cells in rows:
        header = Header(number, cells, _positions(wanted, cells))
        if header.positions and required <= header.positions.keys():
            return header
        if len(header.positions) > (len(best.positions) if best else 0):
            best = header
    return best


def is_complete(part: Part, header: Header) -> bool:
    return _required(part) <= header.positions.keys()


def no_header(part: Part) -> UnreadableError:
    names = ", ".join(name for name in part.table.columns if name in _required(part))
    return UnreadableError(
        f"none of the first {HEADER_SEARCH_ROWS} rows is a header with the columns {names}; "
        f"add one, or give your own column names or a fixed-width layout in {MAPPING_FILE}"
    )


def check_header(reading: Reading, part: Part, header: Header, above: Iterable[Row] = ()) -> None:
    """Reports columns named twice, and data above the header, which would be lost as a title."""
    spelt = [_spelling(cell) for cell in header.cells]
    for name, position in header.positions.items():
        if spelt.count(spelt[position]) > 1:
            reading.problems.add(part.label, "two columns have this name", header.row or None, name)
    unknown = [cell for at, cell in enumerate(header.cells) if spelt[at] and at not in header.positions.values()]
    absent = [name for name in part.table.columns if name not in header.positions and name not in _given(part)]
    if unknown and absent and is_complete(part, header):
        ignored = ", ".join(shown(cell, person_level=False) for cell in unknown[:10])
        reading.notify(f"{part.table.name}: ignoring the column(s) {ignored}; not delivered: {', '.join(absent)}")
    for number, cells in above:
        if number < header.row and is_complete(part, header) and _is_data(reading, part, header, cells):
            cause = f"looks like data, but stands above the header; if it is a title, set skip in {MAPPING_FILE}"
            reading.problems.add(part.label, cause, number)


def _is_data(reading: Reading, part: Part, header: Header, cells: list[str]) -> bool:
    if len(cells) <= max(header.positions.values()) or not any(cell.strip() for cell in cells):
        return False
    faults = [
        " and ".join(is_faulty(part.table.columns[name], literal(cells[at]), notation) for notation in (POINT, COMMA))
        for name, at in header.positions.items()
    ]
    return reading.cursor.execute(f"select {' or '.join(faults)}").fetchall() == [(False,)]


def supplied_columns(reading: Reading, part: Part, present: Iterable[str]) -> dict[str, str]:
    """SQL for the constants and defaults of the columns that the file lacks."""
    supplied, given, required, present = {}, _given(part), _required(part), set(present)
    for name, column in part.table.columns.items():
        if name in present:
            if name in part.options.constants:
                reading.problems.add(part.label, f"is in the file, and a constant in {MAPPING_FILE} too", column=name)
        elif name in given:
            text = literal(given[name])
            query = f"select {is_faulty(column, text, FRACTION)}, ({value(column, text, FRACTION)})::varchar"
            [(faulty, constant)] = reading.cursor.execute(query).fetchall()
            if faulty:
                cause = f"the value from the path or from {MAPPING_FILE} is wrong: expected {column.kind.expected}"
                reading.problems.add(part.label, cause, column=name)
            else:
                supplied[name] = f"{'null' if constant is None else literal(constant)}::{column.kind.type}"
        elif name in required:
            mapped = part.options.columns.get(name)
            hint = f"{MAPPING_FILE} calls it {mapped!r}" if mapped else f"if it has another name, see {MAPPING_FILE}"
            cause = "the column is missing" if part.relation else f"the column is missing ({hint})"
            reading.problems.add(part.label, cause, column=name)
        else:
            supplied[name] = f"{column.default}::{column.kind.type}"
    return supplied
