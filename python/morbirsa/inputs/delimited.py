"""Reads CSV and its relatives, and the BfArM's ICD metadata file."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from morbirsa.inputs import headers
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.headers import HEADER_SEARCH_ROWS, Header, Row
from morbirsa.inputs.kinds import TEXT
from morbirsa.inputs.lines import TextFile
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.raw import MAX_LINE, Reading, Source, read_text, spool

DELIMITERS = ";,\t|"
_BFARM_WIDTH = 28
_BFARM_FIELDS = {
    "icd": 7,
    "kennzeichen_295": 13,
    "kennzeichen_301": 14,
    "geschlecht": 20,
    "geschlecht_fehler": 21,
    "alter_min": 22,
    "alter_max": 23,
    "alter_fehler": 24,
}


@dataclass(frozen=True)
class _Layout:
    delimiter: str
    quote: str
    header: Header
    last_header_line: int
    width: int  # Fields in a row.
    named: int  # Fields up to the last one with a header; those after it must be empty.


def open_delimited(reading: Reading, part: Part) -> Source:
    file = TextFile(part)
    head = file.head(part.options.skip + 2 * HEADER_SEARCH_ROWS)
    layout = _bfarm_layout(part, head) or _layout(reading, part, head)
    positions = layout.header.positions
    texts = {name: f"c{position}" for name, position in positions.items()}
    columns = part.table.columns
    # Two stray quotes make one field of all the rows between them.
    codes = [
        text for name, text in texts.items() if columns[name].kind.type == "varchar" and columns[name].kind != TEXT
    ]
    # DuckDB counts the lines up to the header differently if they hold quotes.
    quoted = any('"' in line for line in head[: layout.last_header_line][:-1])
    regular = None if quoted else file.for_duckdb(head, reading.text_file)
    swallowed = " or ".join(f"contains({text}, chr(10))" for text in codes if file._may_have_quotes) or "false"
    return Source(
        texts,
        headers.supplied_columns(reading, part, positions),
        numbered=lambda: spool(reading, _data_rows(reading, part, file, layout), layout.header.read),
        direct=_direct(*regular, layout) if regular else None,
        broken={"a quoted value runs over several lines; is a quote missing?": swallowed},
        comma_separated=layout.delimiter == ",",
        further={cell: f"c{cell.position}" for cell in layout.header.further},
    )


def _bfarm_layout(part: Part, head: list[str]) -> _Layout | None:
    first = next((line for line in head[part.options.skip :] if line.strip()), "").split(";")
    if part.table.name != "icd_meta" or first[0] not in ("3", "4", "5"):
        return None
    if len(first) != _BFARM_WIDTH:
        if first[1:2] not in (["N"], ["T"]):
            return None
        raise UnreadableError(
            f"has {len(first)} fields, but only the BfArM's layout of {_BFARM_WIDTH} fields is read; "
            f"save the columns {', '.join(_BFARM_FIELDS)} with a header as icd_meta.csv"
        )
    header = Header(0, [], {name: field - 1 for name, field in _BFARM_FIELDS.items()})
    return _Layout(";", "", header, part.options.skip, _BFARM_WIDTH, _BFARM_WIDTH)


def _layout(reading: Reading, part: Part, head: list[str]) -> _Layout:
    skip, candidates = part.options.skip, []
    for delimiter in [mark for mark in DELIMITERS if any(mark in line for line in head)] or [";"]:
        rows = _head_rows(head, skip, delimiter)
        if header := headers.find_header(part, rows[:HEADER_SEARCH_ROWS]):
            candidates.append((header, delimiter, rows))
    if not candidates:
        return _headless(part, head)
    header, delimiter, rows = max(candidates, key=lambda found: (len(found[0].read), len(found[0].cells)))
    headers.check_header(reading, part, header, rows)
    last_line = header.row + sum(cell.count("\n") for cell in header.cells)
    named = max(position for position, cell in enumerate(header.cells) if cell.strip() or position in header.read) + 1
    first = next((cells for number, cells in rows if number > last_line and "".join(cells).strip()), header.cells)
    width = len(header.cells)
    if len(first) >= named and not "".join(first[named:]).strip() and not _may_be_shifted(part, header, delimiter):
        width = len(first)
    return _Layout(delimiter, '"', header, last_line, width, named)


def _headless(part: Part, head: list[str]) -> _Layout:
    """The right delimiter gives most rows the width of the first."""
    candidates = []
    for delimiter in DELIMITERS:
        rows = _head_rows(head, part.options.skip, delimiter)
        if header := headers._absent_header(part, rows):
            width = len(header.cells)
            regular = sum(len(cells) == width for _, cells in rows)
            candidates.append(((width > 1, regular), _Layout(delimiter, '"', header, header.row, width, width)))
    if not candidates:
        raise headers.no_header(part)
    return max(candidates, key=lambda candidate: candidate[0])[1]


def _may_be_shifted(part: Part, header: Header, delimiter: str) -> bool:
    """Whether a surplus empty field can come from a decimal comma rather than from a closing delimiter."""
    columns = {position: part.table.columns[name] for name, position in header.positions.items()}
    last = columns.get(len(header.cells) - 1)
    has_fractions = any(column.kind.fractional for column in columns.values())
    return delimiter == "," and has_fractions and bool(header.cells[-1]) and (last is None or last.default is not None)


def _head_rows(head: list[str], skip: int, delimiter: str) -> list[Row]:
    """The record that starts at each line, so that a stray quote in a title hides nothing."""
    rows = []
    for start in range(skip, len(head)):
        try:
            cells = next(csv.reader(head[start : start + 20], delimiter=delimiter, skipinitialspace=True, strict=True))
        except csv.Error:
            cells = []
        rows.append((start + 1, cells))
    return rows


def _direct(path: Path, compression: str, layout: _Layout) -> str:
    """One column more than expected, since DuckDB would pass over a surplus empty field."""
    names = [f"c{position}" for position in range(layout.width + 1)]
    relation = read_text(
        path,
        names,
        layout.delimiter,
        layout.quote,
        skip=layout.last_header_line,
        compression=compression,
        max_line_size=MAX_LINE,
        null_padding="true",
    )
    surplus = "".join(f" and {name} = ''" for name in names[layout.named : -1])
    regular = f"{names[-2]} is not null and {names[-1]} is null{surplus}"
    return f"(from {relation} where case when {regular} then true else error('irregular') end)"


def _data_rows(reading: Reading, part: Part, file: TextFile, layout: _Layout) -> Iterator[Row]:
    reader = csv.reader(
        islice(file.lines(), layout.last_header_line, None),
        delimiter=layout.delimiter,
        quoting=csv.QUOTE_MINIMAL if layout.quote else csv.QUOTE_NONE,
        skipinitialspace=True,
        strict=True,
    )
    while True:
        number = layout.last_header_line + reader.line_num + 1
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            reading.problems.add(part.label, "a quote is not closed, or text follows the closing quote", number)
            continue
        except UnreadableError as error:
            reading.problems.add(part.label, error.cause, error.row)
            return
        if not "".join(cells).strip() or cells == layout.header.cells:
            continue
        if len(cells) != layout.width:
            hint = "; a decimal comma needs quotes" if layout.delimiter == "," and len(cells) > layout.width else ""
            cause = f"has {len(cells)} field(s) instead of {layout.width}{hint}"
            footnote = len(cells) == 1 and not set(cells[0]) & set(DELIMITERS)
            reading.problems.add(part.label, cause, number, spoils=not footnote)
        elif "".join(cells[layout.named :]).strip():
            reading.problems.add(part.label, "has a value after the last column of the header", number)
        else:
            yield number, cells
