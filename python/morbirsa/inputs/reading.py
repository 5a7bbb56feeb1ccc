"""Reads all parts of one table, each by its format."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import reduce

import duckdb

from morbirsa.inputs import keys, parquet
from morbirsa.inputs.copies import Read, surplus_parts
from morbirsa.inputs.delimited import open_delimited
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.fixed_width import open_fixed_width
from morbirsa.inputs.joining import joined
from morbirsa.inputs.problems import UnreadableError, attempt, blames_file
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.reshaping import reshaped
from morbirsa.inputs.staging import Staged, read_staged, stage
from morbirsa.inputs.store import Store
from morbirsa.inputs.tables import Table
from morbirsa.inputs.workbook import open_workbook


@dataclass
class Contents:
    in_place: list[str] = field(default_factory=list)  # Queries on the user's own Parquet files or relation.
    staged: list[Staged] = field(default_factory=list)
    rows: int = 0
    spoilt: set[str | None] = field(default_factory=set)  # As in `Problems`.
    findings: list[Finding] = field(default_factory=list)
    whole_store: Store | None = None  # The store, if it holds the table's rows and no others.


_InPlace = tuple[str, list[Part]]  # The select list for some parts that are read in place, and these.


def read_table(reading: Reading, table: Table, parts: list[Part]) -> Contents:
    supplying: dict[tuple[str, ...], list[Part]] = defaultdict(list)
    for part in (part for part in parts if part.options.supplies):
        supplying[tuple(part.table.columns)].append(part)
    suppliers = [_read_parts(reading, alike[0].table, alike, []).staged for alike in supplying.values()]
    if supplying and reading.problems:  # Every row would lack what could not be read.
        return Contents(spoilt={None})
    return _read_parts(reading, table, [part for part in parts if not part.options.supplies], suppliers)


def _read_parts(reading: Reading, table: Table, parts: list[Part], suppliers: list[list[Staged]]) -> Contents:
    contents = Contents(findings=reading.findings)
    in_place: list[_InPlace] = []
    sources: list[tuple[Part, Source]] = []
    schemas: dict[parquet.Schema, list[Part]] = defaultdict(list)
    for part in parts:
        with reporting(reading, part):
            options = part.options
            if part.typed and not (
                part.archive or suppliers or options.changes_rows or options.rewritten or options.copy
            ):
                schemas[parquet.read_schema(reading, part)].append(part)
            else:
                sources.append((part, reduce(joined, suppliers, open_part(reading, part))))
    for schema, alike in schemas.items():
        if table.person_level:
            sources += _use_in_place(reading, alike, schema, in_place)
        else:
            sources += [(part, parquet.open_parquet(part, schema, {})) for part in alike]
    for part, source in sources:
        with reporting(reading, part):
            contents.staged.append(stage(reading, part, source))
    surplus = _surplus(reading, table, contents.staged, in_place) if len(parts) > 1 else set()
    contents.whole_store = None if in_place or not contents.staged else reading.store
    for staged in contents.staged:
        if id(staged.part) in surplus and isinstance(staged.path, tuple):
            staged.path[0]._remove(reading.cursor, staged.path[1])
    contents.staged = [staged for staged in contents.staged if id(staged.part) not in surplus]
    contents.rows += sum(staged.rows for staged in contents.staged)
    for selected, alike in in_place:
        if kept := [part for part in alike if id(part) not in surplus]:
            contents.in_place.append(f"select {selected} from {parquet.relation(kept)}")
            contents.rows += parquet.count_rows(reading, kept)
    contents.spoilt = set(reading.problems.spoilt)
    if table.key and contents.staged:
        if (rows := keys.count_keys(reading, table, contents.staged)) is None:
            # One of two rows is kept, perhaps the wrong one.
            contents.spoilt |= table.columns.keys() - table.identifying
            # Rows are numbered only now that there is something to report.
            opened = {id(part): source for part, source in sources}
            numbered = [
                staged if staged.numbered else stage(reading, staged.part, opened[id(staged.part)], numbered=True)
                for staged in contents.staged
            ]
            keys.report_duplicates(reading, table, numbered)
            if not reading.problems:
                reading.problems.add(parts[0].label, "holds duplicate keys")
        else:
            contents.rows = rows
    return contents


def _surplus(reading: Reading, table: Table, staged: list[Staged], in_place: list[_InPlace]) -> set[int]:
    """The `id` of each part that is left out as a copy of another."""
    if reading.problems:  # What could not be read is null, and so alike.
        return set()
    read = [Read(each.part, each.rows, f"from {read_staged([each])}") for each in staged]
    read += [
        Read(part, parquet.count_rows(reading, [part]), f"select {selected} from {parquet.relation([part])}", True)
        for selected, parts in in_place
        for part in parts
    ]
    with attempt():  # A damaged file stops the run when its column is first used.
        return {id(part) for part in surplus_parts(reading, table, sorted(read, key=lambda each: each.part.label))}
    return set()


def open_part(reading: Reading, part: Part) -> Source:
    """In the shape of its table. Person-level columns that need only a cast are not parsed."""
    if not part.typed:
        return reshaped(reading, part, open_text_or_workbook(reading, part))
    schema, options, columns = parquet.read_schema(reading, part), part.options, {}
    if part.table.person_level:
        touched = {*options.rewritten, *options.fill_down, *options.split, *options.only, *options.drop}
        untouched = tuple((name, stored) for name, stored in schema.stored if name not in touched)
        with attempt():
            columns = parquet.columns_in_place(reading, [part], replace(schema, stored=untouched))
    return reshaped(reading, part, parquet.open_parquet(part, schema, columns))


def open_text_or_workbook(reading: Reading, part: Part) -> Source:
    if part.format == "xlsx":
        return open_workbook(reading, part)
    return (open_fixed_width if part.options.fixed else open_delimited)(reading, part)


def _use_in_place(
    reading: Reading, parts: list[Part], schema: parquet.Schema, in_place: list[_InPlace]
) -> list[tuple[Part, Source]]:
    """Adds the clean parts to `in_place`, and returns those that must be parsed."""
    table = parts[0].table
    columns = {}
    with attempt():
        columns = parquet.columns_in_place(reading, parts, schema)
    values = dict(schema.supplied) | columns
    if values.keys() == table.columns.keys():
        selected = ", ".join(f"{values[name]} as {name}" for name in table.columns)
        in_place.append((selected, parts))
        return []
    if len(parts) > 1:
        return [source for part in parts for source in _use_in_place(reading, [part], schema, in_place)]
    if unclean := [name for name, _ in schema.stored if name not in columns]:
        copied = parts[0].label if parts[0].relation else "Parquet"
        reading.notify(f"{table.name}: {copied} is copied, as not every value is canonical in {', '.join(unclean)}")
    return [(parts[0], parquet.open_parquet(parts[0], schema, columns))]


@contextmanager
def reporting(reading: Reading, part: Part) -> Iterator[None]:
    try:
        yield
    except UnreadableError as error:
        reading.problems.add(part.label, error.cause, error.row)
    except duckdb.Error as error:
        if not blames_file(error):
            raise
        if part.relation:
            cause = f"cannot be read: selecting all its rows fails with a {type(error).__name__}"
        else:
            cause = f"cannot be read as {part.format}: it is damaged or in another format"
        reading.problems.add(part.label, cause)
