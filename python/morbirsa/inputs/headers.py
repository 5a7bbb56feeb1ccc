"""Matches a file's headers to a table's columns, and supplies the columns that the file lacks."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.mapping import MAPPING_FILE, Wide
from morbirsa.inputs.notation import COMMA, FRACTION, POINT
from morbirsa.inputs.problems import UnreadableError, shown
from morbirsa.inputs.raw import Further, Reading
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
    further: tuple[Further, ...] = ()

    @property
    def read(self) -> set[int]:
        return {*self.positions.values(), *(cell.position for cell in self.further)}


@lru_cache(maxsize=256)
def spelling(header: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", header).casefold().translate(_UMLAUTS))


def _wanted(part: Part) -> dict[str, str]:
    """The header of each column. A header that the mapping gives to one column is not also another's."""
    options = part.options
    mapped = {column: spelling(header) for column, header in options.columns.items() if isinstance(header, str)}
    own = part.table.columns.keys() - options.columns.keys() - _made(part)
    return {
        name: spelling(name) for name in part.table.columns if name in own and spelling(name) not in mapped.values()
    } | mapped


def _made(part: Part) -> set[str]:
    """The columns that reshaping or another section supplies."""
    return {*part.options.from_wide, *filter(None, [part.options.sheet_into]), *part.joined}


def _given(part: Part) -> dict[str, str]:
    implied = {spelling(name): text for name, text in part.implied.items()}
    from_path = {column: implied[header] for column, header in _wanted(part).items() if header in implied}
    return from_path | {column: str(constant) for column, constant in part.options.constants.items()}


def _required(part: Part) -> set[str]:
    needed = {name for name, column in part.table.columns.items() if not column.optional}
    return (needed | part.options.columns.keys()) - _given(part).keys() - _made(part)


def _header(part: Part, wanted: dict[str, str], number: int, cells: list[str]) -> Header:
    spelt, options = [spelling(cell) for cell in cells], part.options
    positions = {
        column: spelt.index(header)
        for column, header in wanted.items()
        if header in spelt and (spelt.count(header) == 1 or not part.table.columns[column].label)
    }
    further = [
        Further(name, spelt.index(spelling(name)))
        for name in {**options.only, **options.drop}
        if name not in positions and name not in _made(part) and spelling(name) in spelt
    ]
    numbers = {name: at - 1 for name, at in options.columns.items() if isinstance(at, int) and at <= len(cells)}
    if options.wide:
        further += _wide(options.wide, cells, {*positions.values(), *numbers.values()})
    # A number alone does not make a row the header.
    return Header(number, cells, positions | (numbers if positions or further or not number else {}), tuple(further))


def _wide(wide: Wide, cells: list[str], taken: set[int]) -> Iterator[Further]:
    """Where only the cells are read, a header also stands for the columns without one that follow it."""
    patterns = [".*".join(re.escape(spelling(piece)) for piece in header.split("*")) for header in wide.headers]
    under = None
    for position, cell in enumerate(cells):
        if position in taken:
            under = None
        elif spelling(cell):
            under = next((n for n, pattern in enumerate(patterns) if re.fullmatch(pattern, spelling(cell))), None)
        elif wide.header_into or wide.add:
            under = None
        if under is not None:
            yield Further(cell, position, under)


def as_header(part: Part, names: list[str]) -> Header:
    """The header of a file that names its columns outside its rows."""
    return _header(part, _wanted(part), 0, names)


def find_header(part: Part, rows: Iterable[Row]) -> Header | None:
    """The first row that names every required column, or else the one that names the most."""
    wanted, best = _wanted(part), None
    for number, cells in rows:
        header = _header(part, wanted, number, cells)
        if header.read and is_complete(part, header):
            return header
        if len(header.read) > (len(best.read) if best else 0):
            best = header
    return best


def _absent_header(part: Part, rows: list[Row]) -> Header | None:
    """Stands above the first row of a file whose columns the mapping file gives by number alone."""
    numbers = {name: at - 1 for name, at in part.options.columns.items() if isinstance(at, int)}
    first = next((cells for _, cells in rows if "".join(cells).strip()), [])
    if not numbers or len(numbers) < len(part.options.columns) or len(first) <= max(numbers.values()):
        return None
    return Header(part.options.skip, [""] * len(first), numbers)


def is_complete(part: Part, header: Header) -> bool:
    return _required(part) <= header.positions.keys() and not _absent_wide(part, header)


def _absent_wide(part: Part, header: Header) -> list[str]:
    found = {cell.wide for cell in header.further}
    return [name for n, name in enumerate(part.options.wide.headers) if n not in found] if part.options.wide else []


def no_header(part: Part) -> UnreadableError:
    names = ", ".join(name for name in part.table.columns if name in _required(part))
    return UnreadableError(
        f"none of the first {HEADER_SEARCH_ROWS} rows is a header with the columns {names}; "
        f"add one, or give your own column names, the number of every column or a fixed-width layout in {MAPPING_FILE}"
    )


def check_header(reading: Reading, part: Part, header: Header, above: Iterable[Row] = ()) -> None:
    """Reports columns named twice, and data above the header, which would be lost as a title."""
    if absent := _absent_wide(part, header):
        raise UnreadableError(f"has no column {', '.join(map(repr, absent))}, which {MAPPING_FILE} lists under wide")
    spelt = [spelling(cell) for cell in header.cells]
    for name, position in header.positions.items():
        if spelt.count(spelt[position]) > 1 and not isinstance(part.options.columns.get(name), int):
            reading.problems.add(part.label, "two columns have this name", header.row or None, name)
    unknown = [cell for at, cell in enumerate(header.cells) if spelt[at] and at not in header.read]
    for cell in (cell for cell in unknown if re.search("storn|cancel", spelling(cell))):
        grund = f"column {shown(cell, person_level=False)} of {part.label}, which may mark cancelled rows"
        folge = f"not read, so such rows count; leave them out with drop in {MAPPING_FILE}"
        reading.findings.append(Finding(grund, folge, 1, True))
    absent = [name for name in part.table.columns if name not in {*header.positions, *_given(part), *_made(part)}]
    if unknown and absent and is_complete(part, header):
        ignored = ", ".join(shown(cell, person_level=False) for cell in unknown[:10])
        reading.notify(f"{part.table.name}: ignoring the column(s) {ignored}; not delivered: {', '.join(absent)}")
    for number, cells in above:
        if number < header.row and is_complete(part, header) and _is_data(reading, part, header, cells):
            cause = f"looks like data, but stands above the header; if it is a title, set skip in {MAPPING_FILE}"
            reading.problems.add(part.label, cause, number)


def _is_data(reading: Reading, part: Part, header: Header, cells: list[str]) -> bool:
    if not header.positions or len(cells) <= max(header.read) or not any(cell.strip() for cell in cells):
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
        if name in _made(part):
            continue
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
            reading.problems.missing_columns += 1
        else:
            supplied[name] = f"{column.default}::{column.kind.type}"
    return supplied
