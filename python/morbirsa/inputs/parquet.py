"""Reads Parquet files and relations, and proves as cheaply as possible that person-level ones can be used in place."""

import re
from dataclasses import dataclass

import duckdb

from morbirsa.inputs import headers
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.kinds import TEXT, Kind
from morbirsa.inputs.notation import EXACT_MARK, UNDECIDED
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.raw import Further, Reading, Source
from morbirsa.inputs.sql import file_list, identifier, literal, read_parquet
from morbirsa.inputs.tables import Column
from morbirsa.inputs.values import value

# Beyond so many rows, a looked-up column is judged by the smallest and largest value of each row group.
# Reading every pseudonym and PZN would cost about as much as reading all the other columns.
FULL_CHECK_ROWS = 20_000_000

_INTEGER = re.compile(r"U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)|DECIMAL\(\d+, ?0\)")
_WORD = "'[0-9A-Za-z-]+'"
_ZONED = ("TIMESTAMP WITH TIME ZONE", "TIMESTAMPTZ_NS")
_FLOAT_EXACT = 2**24  # A FLOAT holds every whole number below this.


@dataclass(frozen=True)
class Stored:
    """A column as a file or relation holds it."""

    name: str
    type: str
    read: str = "$"  # What makes the column `$` one of that type.

    @property
    def sql(self) -> str:
        return self.read.replace("$", f"stored.{identifier(self.name)}")

    @property
    def integer(self) -> bool:
        return _INTEGER.fullmatch(self.type) is not None

    @property
    def number(self) -> bool:
        return self.integer or self.type.startswith(("DECIMAL", "DOUBLE", "FLOAT"))


@dataclass(frozen=True)
class Schema:
    """Files with equal schemas are read together."""

    all_columns: tuple[Stored, ...]
    stored: tuple[tuple[str, Stored], ...]
    supplied: tuple[tuple[str, str], ...]
    further: tuple[Further, ...] = ()


@dataclass(frozen=True)
class _Footer:
    """What the footers say about one column of all files. A fact is unknown if any row group lacks it."""

    nulls: bool = True
    range: tuple[float, float] | None = None
    extremes: str | None = None  # Each row group's smallest and largest value, if all are words, joined by commas.
    constant: bool = False  # Each row group holds a single value.
    rows: int = 0


def read_schema(reading: Reading, part: Part) -> Schema:
    columns = _describe(reading, part)
    header = headers.as_header(part, [column.name for column in columns])
    headers.check_header(reading, part, header)
    stored = {name: columns[position] for name, position in header.positions.items()}
    for name, column in stored.items():
        if column.type.endswith("]") or column.type.startswith(("STRUCT", "MAP")):
            raise UnreadableError(f"column {name} holds lists or records instead of single values")
        if _is_rounded(reading, part, part.table.columns[name].kind, column):
            remedy = "store" if part.relation else "export"
            raise UnreadableError(f"column {name} is stored as {column.type}, which rounds it; {remedy} it as text")
    supplied = headers.supplied_columns(reading, part, stored)
    return Schema(columns, tuple(stored.items()), tuple(supplied.items()), header.further)


def _describe(reading: Reading, part: Part) -> tuple[Stored, ...]:
    try:
        described = reading.cursor.execute(f"describe from {relation([part])}").fetchall()
    except (duckdb.BinderException, duckdb.CatalogException) as error:
        if not part.relation:
            raise
        # No row has been read yet, so the text quotes none.
        raise UnreadableError(f"cannot be read: {str(error).splitlines()[0]}") from None
    columns, instants = [], _int96(reading, part) if any(row[1] == "TIMESTAMP" for row in described) else []
    for name, sql_type, *_ in described:
        column = Stored(name, sql_type)
        if sql_type.startswith("ENUM") and sql_type.endswith(")"):
            column = Stored(name, "VARCHAR", "($::varchar)")
        elif name in instants:
            column = Stored(name, _ZONED[0], "timezone('UTC', $)")
        elif sql_type == "VARCHAR" and part.relation and _is_collated(reading, part, column):
            column = Stored(name, "VARCHAR", "decode(encode($))")
        columns.append(column)
    return tuple(columns)


def _int96(reading: Reading, part: Part) -> list[str]:
    """The columns in Spark's type for instants. They are UTC, but DuckDB reads them as times without a zone."""
    if part.relation:
        return []
    query = f"select name from parquet_schema({file_list([part.path])}) where type = 'INT96'"
    return [name for (name,) in reading.cursor.execute(query).fetchall()]


def _is_collated(reading: Reading, part: Part, column: Stored) -> bool:
    """A collation would make different pseudonyms equal in every model. No catalog shows it; a comparison does."""
    text = f"coalesce((select {column.sql} from {relation([part])} limit 0), 'a')"
    return reading.cursor.execute(f"select {text} < 'B' or {text} = 'ä'").fetchall() == [(True,)]


def _is_rounded(reading: Reading, part: Part, kind: Kind, stored: Stored) -> bool:
    if kind.secret and stored.type.startswith("DECIMAL") and not stored.integer:  # as Spark stores Oracle's NUMBER
        return _any(reading, f"{relation([part])} where {stored.sql} <> trunc({stored.sql})")
    if kind.secret:
        return stored.number and not stored.integer
    if stored.type != "FLOAT" or kind.fractional:
        return False
    return _any(reading, f"{relation([part])} where isfinite({stored.sql}) and abs({stored.sql}) >= {_FLOAT_EXACT}")


def open_parquet(part: Part, schema: Schema, in_place: dict[str, str]) -> Source:
    columns = part.table.columns
    texts = {name: _text(stored, columns[name].kind) for name, stored in schema.stored if name not in in_place}
    row = "row_number() over ()" if part.relation else "file_row_number + 1"
    into = columns[part.options.wide.into].kind if part.options.wide and part.options.wide.into else TEXT
    further = {cell: _text(schema.all_columns[cell.position], into) for cell in schema.further}
    read = [stored for _, stored in schema.stored] + [schema.all_columns[cell.position] for cell in further]
    selected = ", ".join([*dict.fromkeys(identifier(stored.name) for stored in read), f"{row} as _row"])
    numbered = f"(select {selected} from {relation([part])}) as stored"
    return Source(texts, dict(schema.supplied) | in_place, lambda: numbered, direct=relation([part]), further=further)


def relation(parts: list[Part]) -> str:
    return f"{parts[0].relation.sql if parts[0].relation else read_parquet(part.path for part in parts)} as stored"


def count_rows(reading: Reading, parts: list[Part]) -> int:
    if parts[0].relation:
        query = f"select count(*) from {relation(parts)}"
    else:
        query = f"select sum(num_rows) from parquet_file_metadata({file_list(part.path for part in parts)})"
    return int(reading.cursor.execute(query).fetchall()[0][0])


def _text(stored: Stored, kind: Kind) -> str:
    if stored.type in _ZONED:
        return f"coalesce(timezone('Europe/Berlin', {stored.sql})::varchar, '')"
    text = f"coalesce({stored.sql}::varchar, '')"
    if stored.number and not stored.integer:
        return f"replace({text}, '.', '{EXACT_MARK}')" if kind.numeric else rf"regexp_replace({text}, '\.0+\z', '')"
    return text


def columns_in_place(reading: Reading, parts: list[Part], schema: Schema) -> dict[str, str]:
    """SQL for each column whose values are all valid and need no more than a cast."""
    footers = _scanned(reading, parts[0], schema) if parts[0].relation else _footers(reading, parts)
    in_place = {}
    for name, stored in schema.stored:
        column, footer = parts[0].table.columns[name], footers.get(stored.name, _Footer())
        nulls = footer.nulls and _any(reading, f"{relation(parts)} where {stored.sql} is null")
        if nulls and column.default is None:
            continue
        if cast := _valid_cast(reading, relation(parts), column, stored, footer):
            in_place[name] = f"coalesce({cast}, {column.default})::{column.kind.type}" if nulls else cast
    return in_place


def _valid_cast(reading: Reading, files: str, column: Column, stored: Stored, footer: _Footer) -> str | None:
    kind, sql = column.kind, stored.sql
    cast = f"{sql}::{kind.type}"

    def within(low: float, high: float, whole: bool) -> bool:
        # Footers say nothing of NaN or of fractions, so a floating-point column is always scanned.
        exact = stored.type != "DOUBLE" and (stored.integer or not whole)
        if exact and footer.range and low <= footer.range[0] and footer.range[1] <= high:
            return True
        test = f"isfinite({sql}) and {sql} between {low} and {high}" + (f" and {sql} = trunc({sql})" if whole else "")
        return reading.cursor.execute(f"select bool_and({test}) from {files}").fetchall() != [(False,)]

    if stored.type == "FLOAT":  # Its seven digits are right only in the shortest text form.
        return None
    if kind.type == "date" and kind.bounds:
        if stored.type in _ZONED or not stored.type.startswith(("DATE", "TIMESTAMP")):
            return None
        low, high = kind.bounds
        return None if _any(reading, f"{files} where {sql} < '{low}' or {sql} > '{high}'") else cast
    if stored.type == "BOOLEAN":
        return sql if kind.type == "boolean" else None
    if stored.number and kind.bounds:
        return cast if within(int(kind.bounds[0]), int(kind.bounds[1]), not kind.fractional) else None
    if stored.number and kind.padded:
        shortest, width = kind.padded
        fits = within(10 ** (shortest - 1) if shortest > 1 else 0, 10**width - 1, True)
        return f"lpad({sql}::bigint::varchar, {width}, '0')" if fits else None
    if kind.verbatim or (kind.secret and stored.integer):
        return cast
    if kind.numeric or not (stored.type == "VARCHAR" or stored.integer):
        return None
    if footer.extremes and (footer.constant or (column.looked_up and footer.rows > FULL_CHECK_ROWS)):
        candidates = f"select unnest(string_split({literal(footer.extremes)}, ',')) as text"
    else:
        # The plain test is evaluated on the file's dictionaries, and leaves few values for the full one.
        doubtful = (
            f"not ({kind.plain.replace('$', sql)})" if kind.plain and not stored.integer else f"{sql} is not null"
        )
        if column.default == "''" and not stored.integer:
            doubtful += f" and {sql} <> ''"
        candidates = (
            f"select found::varchar as text from (select distinct {sql} as found from {files} where {doubtful})"
        )
    parsed = value(column, "text", UNDECIDED)
    changed = f"{parsed} is null or {parsed} is distinct from try_cast(text as {kind.type})"
    # An aggregate, because a filter would be pushed below `distinct` and run on every row.
    verdict = reading.cursor.execute(f"select bool_or({changed}) from ({candidates})").fetchall()
    return None if verdict == [(True,)] else cast


def _any(reading: Reading, rows: str) -> bool:
    return bool(reading.cursor.execute(f"select 1 from {rows} limit 1").fetchall())


def _scanned(reading: Reading, part: Part, schema: Schema) -> dict[str, _Footer]:
    """A relation has no footers. One scan finds the nulls and ranges of all its columns."""
    columns = [stored for _, stored in schema.stored]
    ranges = [f"min({column.sql}), max({column.sql})" if column.number else "null, null" for column in columns]
    facts = [f"(count({column.sql}) < count(*), {ends})" for column, ends in zip(columns, ranges, strict=True)]
    if not facts:
        return {}
    [found] = reading.cursor.execute(f"select {', '.join(facts)} from {relation([part])}").fetchall()
    return {
        column.name: _Footer(nulls, None if low is None else (low, high))
        for column, (nulls, low, high) in zip(columns, found, strict=True)
    }


def _footers(reading: Reading, parts: list[Part]) -> dict[str, _Footer]:
    query = f"""
        select
            path_in_schema,
            bool_or(stats_null_count is distinct from 0),
            case when bool_and(low is not null and high is not null) then (min(low), max(high)) end,
            case when bool_and(words) then string_agg(distinct stats_min_value || ',' || stats_max_value, ',') end,
            bool_and(stats_min_value = stats_max_value),
            sum(row_group_num_rows)
        from (
            select
                *,
                try_cast(stats_min_value as double) as low,
                try_cast(stats_max_value as double) as high,
                coalesce(stats_min_value similar to {_WORD} and stats_max_value similar to {_WORD}, false)
                    and coalesce(min_is_exact and max_is_exact, true) as words
            from parquet_metadata({file_list(part.path for part in parts)})
        )
        group by all
    """
    return {name: _Footer(*facts) for name, *facts in reading.cursor.execute(query).fetchall()}
