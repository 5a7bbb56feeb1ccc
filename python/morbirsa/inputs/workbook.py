"""Reads the sheet of an xlsx workbook that holds a table."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import islice

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from morbirsa.inputs import headers
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.headers import HEADER_SEARCH_ROWS, Header, Row
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.notation import EXACT_MARK
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.raw import Reading, Source, spool
from morbirsa.inputs.workbook_survey import DAMAGED, Cell, survey

_EXCEL_ROWS = 1_048_576


def open_workbook(reading: Reading, part: Part) -> Source:
    try:
        sheet, valueless, header = _find_sheet(part)
    except CalamineError:
        raise UnreadableError(DAMAGED) from None
    if sheet.end and sheet.end[0] + 1 >= _EXCEL_ROWS:
        raise UnreadableError(f"the sheet is full ({_EXCEL_ROWS:,} rows), so rows were probably cut off; use CSV")
    headers.check_header(reading, part, header, _head(part, sheet))
    names = {position: name for name, position in header.positions.items()}
    valueless = [(row, position) for row, position in valueless if row > header.row and position in names]
    for row, position in valueless:
        reading.problems.add(part.label, "the cell holds an error, or a formula without a result", row, names[position])
    skipped = {row for row, _ in valueless}
    rows = (
        (number, cells)
        for number, cells in _rows(sheet, {at for at, name in names.items() if part.table.columns[name].kind.numeric})
        if number > header.row and number not in skipped and "".join(cells).strip() and cells != header.cells
    )
    relation = spool(reading, rows, names)
    texts = {name: f"c{position}" for name, position in header.positions.items()}
    return Source(texts, headers.supplied_columns(reading, part, texts), numbered=lambda: relation)


def _find_sheet(part: Part) -> tuple[CalamineSheet, list[Cell], Header]:
    valueless = survey(part.path)
    with CalamineWorkbook.from_path(part.path) as workbook:
        sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        if part.options.sheet is None:
            names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        elif not (names := [sheet.name for sheet in sheets if sheet.name.casefold() == part.options.sheet.casefold()]):
            raise UnreadableError(f"has no sheet {part.options.sheet!r}, only {[sheet.name for sheet in sheets]}")
        found = []
        for name in names:
            sheet = workbook.get_sheet_by_name(name)
            if header := headers.find_header(part, _head(part, sheet)):
                found.append((sheet, header))
    if not found:
        raise headers.no_header(part)
    complete = [(sheet, header) for sheet, header in found if headers.is_complete(part, header)]
    if len(complete) > 1:
        names = [sheet.name for sheet, _ in complete]
        raise UnreadableError(f"the sheets {names} all hold this table; choose one with sheet in {MAPPING_FILE}")
    sheet, header = max(complete or found, key=lambda candidate: len(candidate[1].positions))
    return sheet, valueless.get(sheet.name, []), header


def _head(part: Part, sheet: CalamineSheet) -> list[Row]:
    return list(islice(_rows(sheet, set()), part.options.skip, part.options.skip + HEADER_SEARCH_ROWS))


def _rows(sheet: CalamineSheet, numeric: set[int]) -> Iterator[Row]:
    """The library yields the empty rows above the first cell, but not the empty columns to its left."""
    if sheet.start is None:
        return
    margin = [""] * sheet.start[1]
    for number, cells in enumerate(sheet.iter_rows(), 1):
        yield number, [_text(cell, position in numeric) for position, cell in enumerate([*margin, *cells])]


def _text(cell: object, numeric: bool) -> str:
    if isinstance(cell, bool) or not isinstance(cell, int | float):
        return str(cell)
    if not abs(cell) < 1e15:  # A sheet keeps 15 digits, so this is not the number that was entered.
        return f"{cell:.5E}"
    if float(f"{cell:.15g}").is_integer():
        return str(round(cell))
    text = f"{Decimal(repr(cell)):f}"
    return text.replace(".", EXACT_MARK) if numeric else text
