"""The first rows of every file and sheet below a folder."""

import csv
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import duckdb
from python_calamine import CalamineError, CalamineWorkbook

from morbirsa.inputs.delimited import DELIMITERS
from morbirsa.inputs.discovery import Part, is_readable, is_true_effects, looks_like_table, table_named
from morbirsa.inputs.lines import TextFile
from morbirsa.inputs.mapping import Options
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.sql import read_parquet
from morbirsa.inputs.tables import Table
from morbirsa.inputs.tree import Tree
from morbirsa.inputs.workbook import sheet_rows
from morbirsa.inputs.workbook_survey import DAMAGED, survey, visible_sheets

ROWS = 2000


@dataclass(frozen=True)
class Sample:
    file: Path  # Relative to the folder.
    sheet: str | None
    rows: list[list[str]]
    named: str | None  # The table that is read from this file without any mapping.

    @property
    def label(self) -> str:
        return f"{self.file.as_posix()}, sheet {self.sheet}" if self.sheet else self.file.as_posix()


def samples(folder: Path, tree: Tree, unread: list[str]) -> Iterator[Sample]:
    """Adds what cannot be looked at to `unread`, with the cause."""
    for entry in tree.entries(folder):
        try:
            files = [file for file in tree.files(entry) if looks_like_table(file) and not is_true_effects(file)]
        except (OSError, UnreadableError) as error:
            unread.append(f"{entry.name}: {error}")
            continue
        for file in files:
            relative = file.relative_to(folder)
            try:
                if not is_readable(file) and file.suffix.lower() != ".dat":
                    raise UnreadableError("this format is not read; save it as CSV, Parquet or xlsx")
                for sheet, rows in _rows(tree.on_disk(file)):
                    named = table_named(tree, entry) or _named_in_archive(tree, entry, file)
                    yield Sample(relative, sheet, [row for row in rows if "".join(row).strip()], named)
            except (OSError, UnreadableError) as error:
                unread.append(f"{relative.as_posix()}: {error}")


def _named_in_archive(tree: Tree, entry: Path, file: Path) -> str | None:
    steps = [step for step in (*reversed(file.parents), file) if entry in step.parents and not entry.is_dir()]
    return next(filter(None, (table_named(tree, step) for step in steps)), None)


def _rows(path: Path) -> Iterator[tuple[str | None, list[list[str]]]]:
    part = Part(Table("", {}), path, path.name, Options(), {})
    if part.format == "xlsx":
        survey(path)
        try:
            with CalamineWorkbook.from_path(path) as workbook:
                for name in visible_sheets(path):
                    yield name, [cells for _, cells in islice(sheet_rows(workbook.get_sheet_by_name(name)), ROWS)]
        except CalamineError:
            raise UnreadableError(DAMAGED) from None
    elif part.format == "parquet":
        try:
            with duckdb.connect() as con:
                read = con.sql(f"select coalesce(columns(*)::varchar, '') from {read_parquet([path])} limit {ROWS}")
                yield None, [con.sql(f"from {read_parquet([path])}").columns, *map(list, read.fetchall())]
        except duckdb.Error:
            raise UnreadableError("cannot be read as Parquet") from None
    else:
        lines = TextFile(part).head(ROWS)
        yield None, max(([_cells(line, mark) for line in lines] for mark in DELIMITERS), key=_regular_cells)


def _cells(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _regular_cells(rows: list[list[str]]) -> tuple[int, int]:
    """The right delimiter gives most rows the same width."""
    return max(((count, width) for width, count in Counter(map(len, rows)).items() if width > 1), default=(0, 0))
