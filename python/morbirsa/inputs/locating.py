"""Finds the files or relations, and the rows, of the faults that the models have seen.

The loaded tables carry no row numbers, which would slow every run, so the parts concerned are read again.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb
import pyarrow as pa

from morbirsa import scratch, stopping
from morbirsa.inputs import catalog, parquet
from morbirsa.inputs.discovery import Part, discover
from morbirsa.inputs.problems import EXAMPLES, Problems, attempt, line
from morbirsa.inputs.problems import Fault as Fault
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.reading import open_part, reporting
from morbirsa.inputs.staging import typed_values

_ALIKE = 20  # Lines listed per table of those that differ only in their numbers.


@dataclass(frozen=True, order=True)
class _Place:
    file: str
    rows: tuple[int, ...]  # The first few.
    count: int

    def __str__(self) -> str:
        further = f" and {self.count - len(self.rows):,} more" if self.count > len(self.rows) else ""
        return f"{self.file}, {'row' if self.count == 1 else 'rows'} {', '.join(map(str, self.rows))}{further}"


_Message = tuple[str, str]  # The column, or '', and the cause.


def locate(
    con: duckdb.DuckDBPyConnection,
    input_dir: Path | None,
    work_dir: Path,
    rules_dir: Path | None,
    faults: Iterable[Fault],
    *,
    relations: Mapping[str, str] | None = None,
) -> list[str]:
    """The lines that report the faults: first those of no file, then table by table."""
    own = catalog.resolve(con, relations or {})
    work_dir.mkdir(parents=True, exist_ok=True)
    with scratch.folder(work_dir) as work, con.cursor() as cursor, stopping.cancellable(cursor):
        reading = Reading(cursor, work, Problems(), lambda _: None)
        found = discover(input_dir, rules_dir, reading.notify, own, reading.scratch).parts
        by_table: dict[str | None, list[Fault]] = defaultdict(list)
        for fault in faults:
            by_table[fault.table if fault.table in found else None].append(fault)
        lines = sorted({fault.cause for fault in by_table[None]})
        for name, parts in found.items():
            lines += _lines(reading, parts, by_table[name])
    return lines


def _lines(reading: Reading, parts: list[Part], faults: list[Fault]) -> list[str]:
    places: dict[_Message, list[_Place]] = {(fault.column or "", fault.cause): [] for fault in faults}
    if wanted := _wanted(faults):
        for part in (part for part in parts if not part.options.supplies):
            with reporting(reading, part):
                for message, place in _places(reading, part, wanted):
                    places[message].append(place)
    alike: dict[_Message, list[str]] = defaultdict(list)
    for (column, cause), found in sorted(places.items(), key=lambda item: (item[1], item[0])):
        labels = [str(place) for place in found] or [parts[0].label + _further_files(len(parts) - 1)]
        if len(labels) > EXAMPLES:
            labels[EXAMPLES - 1 :] = [labels[EXAMPLES - 1] + _further_files(len(labels) - EXAMPLES)]
        alike[column, re.sub(r"\d+", "", cause)] += [line(label, cause, column=column or None) for label in labels]
    for lines in alike.values():
        if len(lines) > _ALIKE:
            lines[_ALIKE:] = [f"... and {len(lines) - _ALIKE:,} further line(s) like this"]
    return [text for lines in alike.values() for text in lines]


def _further_files(count: int) -> str:
    return f" (and {count} further file(s))" if count else ""


def _wanted(faults: list[Fault]) -> dict[tuple[str, ...], pa.Table]:
    """The rows to look for, in one table per set of columns."""
    alike = defaultdict(list)
    for fault in faults:
        if fault.row:
            alike[tuple(fault.row)].append({**fault.row, "_column": fault.column or "", "_cause": fault.cause})
    return {
        names: pa.Table.from_pylist(rows, pa.schema((name, pa.string()) for name in rows[0]))
        for names, rows in alike.items()
    }


def _places(reading: Reading, part: Part, wanted: dict[tuple[str, ...], pa.Table]) -> Iterator[tuple[_Message, _Place]]:
    source = _open(reading, part, {name for names in wanted for name in names})

    def matches(relation: str, row: str) -> str:
        values = typed_values(reading, part, source, relation)
        queries = []
        for number, (names, rows) in enumerate(wanted.items()):
            reading.cursor.register(f"wanted_{number}", rows)
            texts = ", ".join(f"({values.get(name, 'null')})::varchar as {name}" for name in names)
            same = " and ".join(f"file.{name} is not distinct from wanted.{name}" for name in names)
            queries.append(
                f"select _column, _cause, _row from (select {texts}, {row} as _row from {relation}) as file "
                f"inner join wanted_{number} as wanted on {same}"
            )
        return " union all ".join(queries)

    with attempt():  # Numbering the rows of a text file is slow, so it is spared the parts without a fault.
        if source.direct and not reading.cursor.execute(f"{matches(source.direct, 'null')} limit 1").fetchall():
            return
    found = f"select distinct * from ({matches(source.numbered(), '_row')})"  # A wide row may match more than once.
    query = f"select _column, _cause, min(_row, {EXAMPLES}), count(*) from ({found})"
    for column, cause, rows, count in reading.cursor.execute(f"{query} group by all").fetchall():
        yield (column, cause), _Place(part.label, tuple(rows), count)


def _open(reading: Reading, part: Part, names: set[str]) -> Source:
    """Only the named columns are parsed."""
    if not part.typed or part.options.changes_rows or part.options.rewritten:
        source = open_part(reading, part)
        return replace(source, texts={name: text for name, text in source.texts.items() if name in names})
    schema = parquet.read_schema(reading, part)
    schema = replace(schema, stored=tuple((name, stored) for name, stored in schema.stored if name in names))
    in_place = parquet.columns_in_place(reading, [part], schema) if part.table.person_level else {}
    return parquet.open_parquet(part, schema, in_place)
