"""What every format yields: a relation of texts, with the row numbers that the user sees."""

import csv
import uuid
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from morbirsa.inputs.findings import Finding
from morbirsa.inputs.problems import Problems
from morbirsa.inputs.sql import file_list, literal
from morbirsa.inputs.store import Store

MAX_LINE = 100_000  # Characters.
_TEXT = ".utf-8"


@dataclass(frozen=True)
class Reading:
    """The surroundings in which one table is read. The cursor is not in the caller's transaction."""

    cursor: duckdb.DuckDBPyConnection
    scratch: Path
    problems: Problems
    notify: Callable[[str], None]
    findings: list[Finding] = field(default_factory=list)
    store: Store | None = None  # Without one, the rows are parsed into scratch files.

    def scratch_file(self, suffix: str) -> Path:
        return self.scratch / f"{uuid.uuid4().hex}{suffix}"

    def text_file(self) -> Path:
        """For a copy of a text file, which is as large as that and is removed once the table is read."""
        return self.scratch_file(_TEXT)

    def remove_text_files(self) -> None:
        for file in self.scratch.glob(f"*{_TEXT}"):
            file.unlink()


@dataclass(frozen=True)
class Further:
    """A column of a file that is none of the table's, but that the mapping file reads."""

    header: str
    position: int
    wide: int | None = None  # Which of the headers of `wide` it is under. Without one, it chooses rows.


@dataclass(frozen=True)
class Source:
    """A file, opened. All strings but the causes are SQL."""

    texts: dict[str, str]  # The text of each column that must be parsed; never null.
    typed: dict[str, str]  # The value of each other column.
    numbered: Callable[[], str]  # Makes a relation with `_row`, and reports broken structure on the way.
    direct: str | None = None  # A quicker relation without `_row`, which fails on anything irregular.
    broken: dict[str, str] = field(default_factory=dict)  # Causes, each with the test for a row that has it.
    comma_separated: bool = False
    further: dict[Further, str] = field(default_factory=dict)  # The text of each.


def read_text(path: Path, names: list[str], delimiter: str, quote: str, **more: str | int) -> str:
    """DuckDB's CSV reader with nothing left to guess. An empty field is '', and only an absent one is null."""
    columns = ", ".join(f"{name}: 'varchar'" for name in names)
    options = {"delim": delimiter, "quote": quote, "escape": quote, "nullstr": "\x1e", "comment": "", **more}
    settings = ", ".join(f"{key} = {literal(str(setting))}" for key, setting in options.items())
    return (
        f"read_csv({file_list([path])}, columns = {{{columns}}}, {settings}, "
        "auto_detect = false, header = false, strict_mode = true, hive_partitioning = false)"
    )


def spool(reading: Reading, rows: Iterable[tuple[int, list[str]]], positions: Iterable[int]) -> str:
    """Streams rows that Python has read into a scratch file. The cell at position n becomes column `cn`."""
    kept = sorted(set(positions))
    path = reading.text_file()
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n")
        writer.writerows([number, *[cells[position] for position in kept]] for number, cells in rows)
    names = ["_row", *(f"c{position}" for position in kept)]
    relation = read_text(path, names, ",", '"', new_line="\\n", allow_quoted_nulls="false")
    return f"(select * replace (_row::bigint as _row) from {relation})"
