"""Looks through a workbook's XML for what the reading library would exhaust memory on, or read as empty."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

from morbirsa.inputs.problems import UnreadableError

MAX_UNPACKED_MB = 500
MAX_CELLS = 20_000_000
DAMAGED = "is not an xlsx workbook, or is damaged or protected by a password"

Cell = tuple[int, int]  # The row from 1 and the column from 0.

_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError, ElementTree.ParseError)
_CELL = rb'<(?:\w+:)?c (?=[^>]*?\br="([A-Z]+)(\d+)")'
_FILLED = re.compile(_CELL + rb"[^>]*[^/>]>")
_ERROR = rb'[^>]*\bt="e"'
_NO_RESULT = rb'(?![^>]*\bt="str")[^>]*><f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
_VALUELESS = re.compile(_CELL + b"(?:" + _ERROR + b"|" + _NO_RESULT + b")")
# XlsxWriter stores 0 for a formula, and says that the workbook is still to be calculated.
_ZERO_RESULT = rb"[^>]*><f\b[^>]*(?:/>|>[^<]*</f>)<v>0</v>"
_UNCALCULATED = re.compile(_CELL + b"(?:" + _ERROR + b"|" + _NO_RESULT + b"|" + _ZERO_RESULT + b")")


def survey(path: Path) -> dict[str, list[Cell]]:
    """Refuses a workbook beyond the limits. Returns each sheet's error cells and formulas without a result."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_MB * 10**6:
                raise UnreadableError(f"exceeds the limit of {MAX_UNPACKED_MB} MB unpacked; use CSV or Parquet")
            valueless = {}
            stale = _setting(archive, "calcPr", "fullCalcOnLoad") or _setting(archive, "calcPr", "calcOnSave") is False
            pattern = _UNCALCULATED if stale else _VALUELESS
            for name, member, _ in _sheets(archive):
                with archive.open(member) as sheet:
                    valueless[name] = _survey_sheet(name, sheet, pattern)
            return valueless
    except _UNREADABLE:
        raise UnreadableError(DAMAGED) from None


def visible_sheets(path: Path) -> list[str]:
    try:
        with zipfile.ZipFile(path) as archive:
            return [name for name, member, visible in _sheets(archive) if visible and "chartsheets/" not in member]
    except _UNREADABLE:
        raise UnreadableError(DAMAGED) from None


def _counts_from_1904(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return bool(_setting(archive, "workbookPr", "date1904"))


def _setting(archive: zipfile.ZipFile, element: str, attribute: str) -> bool | None:
    workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    given = next((each.get(attribute) for each in workbook.iterfind(f"{{*}}{element}")), None)
    return None if given is None else given in ("1", "true")


def _sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str, bool]]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.attrib["Id"]: relation.attrib["Target"] for relation in relations}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        for attribute, relation in sheet.items():
            if attribute.endswith("}id") and (target := targets.get(relation)):
                member = target[1:] if target.startswith("/") else f"xl/{target}"
                yield sheet.attrib["name"], member, sheet.get("state", "visible") == "visible"


def _survey_sheet(name: str, sheet: IO[bytes], pattern: re.Pattern[bytes]) -> list[Cell]:
    valueless: list[Cell] = []
    rows, columns, rest = 0, 0, b""
    while block := sheet.read(1 << 22):
        whole_rows, _, rest = (rest + block).rpartition(b"row>")
        if filled := _FILLED.findall(whole_rows):
            rows = max(rows, int(filled[-1][1]))
            columns = max(columns, *map(_column_number, {letters for letters, _ in filled}))
        if rows * columns > MAX_CELLS:
            raise UnreadableError(
                f"sheet {name!r} spans more than the limit of {MAX_CELLS:,} cells; use CSV or Parquet"
            )
        valueless += [(int(row), _column_number(letters) - 1) for letters, row in pattern.findall(whole_rows)]
    return valueless


def _column_number(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - ord("A") + 1, letters, 0)
