"""Reads the sheet of an xlsx workbook that holds a table."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from decimal import Decimal
from itertools import islice

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from morbirsa.inputs import headers
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.headers import HEADER_SEARCH_ROWS, Header, Row
from morbirsa.inputs.kinds import COUNT, DATE, DAYS, YEAR_MONTH
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.notation import EXACT_MARK
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.raw import Reading, Source, spool
from morbirsa.inputs.workbook_survey import DAMAGED, Cell, _counts_from_1904, survey

_EXCEL_ROWS = 1_048_576
_DAYS_TO_1904 = 1462
_DAY_NUMBER = {DATE: r"^\d{5}(?=([.,]\d+)?\Z)", YEAR_MONTH: r"^\d{5}(?=[.,]\d\d+\Z)"}  # as `dates` takes them


def open_workbook(reading: Reading, part: Part) -> Source:
    try:
        sheet, valueless, header = _find_sheet(part)
    except CalamineError:
        raise UnreadableError(DAMAGED) from None
    if sheet.end and sheet.end[0] + 1 >= _EXCEL_ROWS:
        raise UnreadableError(f"the sheet is full ({_EXCEL_ROWS:,} rows), so rows were probably cut off; use CSV")
    headers.check_header(reading, part, header, _head(part, sheet))
    into = part.options.wide.into if part.options.wide else None
    names = {cell.position: None if cell.wide is None else into for cell in header.further}
    names |= {position: name for name, position in header.positions.items()}
    kinds = {position: part.table.columns[name].kind for position, name in names.items() if name}
    valueless = [(row, position) for row, position in valueless if row > header.row and position in names]
    for row, position in valueless:
        reading.problems.add(part.label, "the cell holds an error, or a formula without a result", row, names[position])
    skipped = {row for row, _ in valueless}
    numeric = {position for position, kind in kinds.items() if kind.numeric}
    sums = {position for position, kind in kinds.items() if kind.fractional or kind in (COUNT, DAYS)}
    days = {position: _DAY_NUMBER[kind] for position, kind in kinds.items() if kind in _DAY_NUMBER}
    days = days if days and _counts_from_1904(part.path) else {}
    rows = (
        (
            number,
            [_from_1900(cell, days[at]) if at in days else cell for at, cell in enumerate(cells)] if days else cells,
        )
        for number, cells in sheet_rows(sheet, numeric, sums)
        if number > header.row and number not in skipped and "".join(cells).strip() and not _repeats(header, cells)
    )
    relation = spool(reading, rows, names)
    texts = {name: f"c{position}" for name, position in header.positions.items()}
    further = {cell: f"c{cell.position}" for cell in header.further}
    return Source(texts, headers.supplied_columns(reading, part, texts), numbered=lambda: relation, further=further)


def _from_1900(text: str, number: str) -> str:
    """A day's number that counts from 1904. The library converts only the cells that are formatted as dates."""
    return re.sub(number, lambda day: str(int(day[0]) + _DAYS_TO_1904), text.strip())


def _repeats(header: Header, cells: list[str]) -> bool:
    """The header once more, or its lower row, into which its cells are merged."""
    return all(cells[position] == header.cells[position] for position in header.read)


def _find_sheet(part: Part) -> tuple[CalamineSheet, list[Cell], Header]:
    valueless = survey(part.path)
    with CalamineWorkbook.from_path(part.path) as workbook:
        sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        if part.options.sheet is None:
            names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        elif not (
            names := [each.name for each in sheets if each.name.casefold() == str(part.options.sheet).casefold()]
        ):
            raise UnreadableError(f"has no sheet {part.options.sheet!r}, only {[sheet.name for sheet in sheets]}")
        opened = [workbook.get_sheet_by_name(name) for name in names]
    found = [(sheet, header) for sheet in opened if (header := headers.find_header(part, _head(part, sheet)))] or [
        (sheet, header) for sheet in opened if (header := headers._absent_header(part, _head(part, sheet)))
    ]
    if not found:
        raise headers.no_header(part)
    complete = [(sheet, header) for sheet, header in found if headers.is_complete(part, header)]
    if len(complete) > 1:
        names = [sheet.name for sheet, _ in complete]
        raise UnreadableError(
            f"the sheets {names} all hold this table; choose one with sheet, or list several, in {MAPPING_FILE}"
        )
    sheet, header = max(complete or found, key=lambda candidate: len(candidate[1].positions))
    return sheet, valueless.get(sheet.name, []), header


def _head(part: Part, sheet: CalamineSheet) -> list[Row]:
    return list(islice(sheet_rows(sheet), part.options.skip, part.options.skip + HEADER_SEARCH_ROWS))


def sheet_rows(sheet: CalamineSheet, numeric: Container[int] = (), sums: Container[int] = ()) -> Iterator[Row]:
    """A merged cell holds for each of its rows that is not empty, but not in the `sums`, which it would multiply."""
    if sheet.start is None:
        return
    merged = defaultdict(list)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
        if left not in sums:
            merged[top + 1].append((left, bottom + 1))
    # The library yields the empty rows above the first cell, but not the empty columns to its left.
    margin = [""] * sheet.start[1]
    above: list[tuple[int, int, str]] = []  # The position, last row and text of each merged cell that goes on.
    for number, given in enumerate(sheet.iter_rows(), 1):
        cells = [_text(cell, position in numeric) for position, cell in enumerate([*margin, *given])]
        above = [each for each in above if each[1] >= number]
        if above and "".join(cells).strip():
            for position, _, text in above:
                cells[position] = cells[position] or text
        above += [
            (position, last, cells[position]) for position, last in merged.get(number, []) if position < len(cells)
        ]
        yield number, cells


def _text(cell: object, numeric: bool) -> str:
    if isinstance(cell, bool) or not isinstance(cell, int | float):
        return str(cell)
    if not abs(cell) < 1e15:  # A sheet keeps 15 digits, so this is not the number that was entered.
        return f"{cell:.5E}"
    if float(f"{cell:.15g}").is_integer():
        return str(round(cell))
    text = f"{Decimal(repr(cell)):f}"
    return text.replace(".", EXACT_MARK) if numeric else text
