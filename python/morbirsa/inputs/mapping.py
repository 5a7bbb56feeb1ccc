"""Reads `mapping.toml`, in which users describe their own files."""

import codecs
import re
import tomllib
from collections.abc import Iterator
from dataclasses import field, fields
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal

import duckdb
import pydantic
from pydantic import AfterValidator, StrictBool, StrictFloat, StrictInt, ValidationError
from pydantic.dataclasses import dataclass

from morbirsa.inputs.problems import Problems
from morbirsa.inputs.tables import TABLES, Table

MAPPING_FILE = "mapping.toml"


def _relative(file: str) -> str:
    if not Path(file).parts or Path(file).is_absolute():
        raise ValueError("must be a path relative to the folder")
    return file


def _codec(name: str) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError):
        raise ValueError(f"{name!r} is unknown") from None
    return name


def _pattern(pattern: str) -> str:
    try:
        with duckdb.connect() as con:
            con.execute("select regexp_matches('', ?)", [pattern])
    except duckdb.Error:
        raise ValueError(f"{pattern!r} is not a regular expression") from None
    return pattern


_Count = Annotated[StrictInt, pydantic.Field(ge=0)]
_Position = Annotated[StrictInt, pydantic.Field(ge=1)]
_Filled = pydantic.Field(min_length=1)
_Factor = Annotated[Decimal, pydantic.Field(max_digits=14, decimal_places=8)]
Value = StrictBool | StrictInt | StrictFloat | str | datetime | date | time
_CLOSED = pydantic.ConfigDict(extra="forbid")


@dataclass(frozen=True, config=_CLOSED)
class Field:
    """A column of a fixed-width file. Positions count characters from 1."""

    start: _Position
    length: _Position
    decimals: _Count = 0
    trailing_sign: StrictBool = False


@dataclass(frozen=True, config=_CLOSED)
class Wide:
    """Columns of a file that each give a row of their own."""

    headers: Annotated[list[str], _Filled]
    into: str | None = None  # The column that takes the cell. Without it, the cell marks whether there is a row.
    header_into: str | None = None
    add: list[StrictInt] = field(default_factory=list)  # To the number under each of the headers.


@dataclass(frozen=True, config=_CLOSED)
class Supply:
    """Makes a section give no rows of its own, but columns for the rows of the table's other sections."""

    columns: Annotated[list[str], _Filled]
    by: str

    def table(self, whole: Table) -> Table:
        return Table(whole.name, {name: whole.columns[name] for name in (self.by, *self.columns)}, (self.by,), True)


@dataclass(frozen=True, config=_CLOSED)
class Options:
    """One section. docs/mapping.md explains the keys."""

    file: Annotated[str, AfterValidator(_relative)] | None = None
    encoding: Annotated[str, AfterValidator(_codec)] | None = None
    decimal: Literal[".", ","] | None = None
    sheet: str | Annotated[list[str], _Filled] | None = None
    skip: _Count = 0
    columns: dict[str, str | _Position] = field(default_factory=dict)
    constants: dict[str, Value] = field(default_factory=dict)
    fixed: dict[str, Field] = field(default_factory=dict)
    prefix: str = ""
    line_length: _Count | None = None
    sheet_into: str | None = None
    fill_down: list[str] = field(default_factory=list)
    wide: Wide | None = None
    split: dict[str, Annotated[str, _Filled]] = field(default_factory=dict)
    only: dict[str, list[Value]] = field(default_factory=dict)
    drop: dict[str, list[Value]] = field(default_factory=dict)
    extract: dict[str, Annotated[str, _Filled, AfterValidator(_pattern)]] = field(default_factory=dict)
    values: dict[str, dict[str, Value]] = field(default_factory=dict)
    otherwise: dict[str, Value] = field(default_factory=dict)
    scale: dict[str, _Factor] = field(default_factory=dict)
    supplies: Supply | None = None
    copy: StrictBool = False

    @property
    def from_wide(self) -> list[str]:
        """The columns that `wide` supplies."""
        return [name for name in (self.wide.into, self.wide.header_into) if name] if self.wide else []

    @property
    def changes_rows(self) -> bool:
        return bool(self.fill_down or self.wide or self.split or self.only or self.drop)

    @property
    def rewritten(self) -> set[str]:
        """The columns whose texts are not taken as they stand in a cell."""
        return {*self.extract, *self.values, *self.otherwise, *self.scale, *filter(None, [self.sheet_into])}


_SECTION = pydantic.TypeAdapter(Options)
_VALUE = "a single value"
# What each key takes, which says more than pydantic's list of the types that it tried.
_EXPECTED = {
    "file|encoding|prefix|sheet_into": "text in quotes",
    "copy": "true or false",
    "decimal": '"," or "."',
    "sheet": "a name in quotes, or a list of names",
    "skip|line_length": "a whole number from 0",
    "columns": "a header in quotes, or the number of the column from 1, for each column",
    "constants|otherwise": f"{_VALUE} for each column",
    "fixed": "a field for each column, which needs a start (from 1) and a length, as in { start = 4, length = 8 }",
    "fill_down": "a list of columns",
    "wide": 'like { headers = ["A", "B"], into = "rgg" }, and may have header_into and a list of numbers to add',
    "supplies": 'like { columns = ["hmg"], by = "dxg" }',
    "split|extract": "text in quotes for each column",
    "only|drop": "a list of values for each column or header",
    "values": 'like { stationaer_erforderlich = { x = 1, "" = 0 } }',
    "scale": "a number with up to 8 decimals for each column",
}


def read_mapping(path: Path, problems: Problems) -> dict[str, Options]:
    """The sections by their table's name. The further sections of a table are `name #2` and so on."""
    try:
        content = path.read_bytes()
        tables = tomllib.loads(content.decode(_encoding(content)))
    except (OSError, ValueError) as error:
        problems.add(path.name, f"cannot be read: {error}")
        return {}
    mapping = {}
    for name, given in tables.items():
        for number, section in enumerate(given if isinstance(given, list) and given else [given], 1):
            label = name if number == 1 else f"{name} #{number}"
            options, faults = _validated(name, section)
            for fault in dict.fromkeys(faults):
                problems.add(path.name, f"[{label}] {fault}")
            if not faults:
                mapping[label] = options
        if (sections := sections_of(mapping, name)) and all(options.supplies for options in sections) and not problems:
            problems.add(path.name, f"[{name}] supplies needs another section [[{name}]] that gives the rows")
    return mapping


def sections_of(mapping: dict[str, Options], table: str) -> list[Options]:
    return [options for label, options in mapping.items() if label.split()[0] == table]


def has_meaningful_gaps(table: Table, options: Options, name: str) -> bool:
    """Whether an empty cell says something, so that `fill_down` must not carry a value into the next block."""
    mapped = "" in options.values.get(name, {}) or name in options.otherwise or name in options.split
    return name not in ("berichtsjahr", "lauf") and (mapped or table.columns[name].default is not None)


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return "cp1252" if "\ufffd" in content.decode(errors="replace") else "utf-8-sig"


def _validated(name: str, section: object) -> tuple[Options, list[str]]:
    if name not in TABLES or not isinstance(section, dict):
        return Options(), [f"is not the section of a table; the tables are {', '.join(TABLES)}"]
    try:
        options = _SECTION.validate_python(section)
    except ValidationError as error:
        return Options(), [_worded(dict(detail)) for detail in error.errors()]
    table = TABLES[name]
    if supply := options.supplies:
        if supply.by in supply.columns or not {supply.by, *supply.columns} <= table.columns.keys() - {"pseudonym"}:
            return options, [f"supplies must name different columns of {name}, and no pseudonym"]
        table = supply.table(table)
    faults = [
        f"{key} needs a fixed layout" for key in ("prefix", "line_length") if key in section and "fixed" not in section
    ]
    return options, faults + (list(_unknown_columns(table, options)) or list(_conflicts(table, options)))


def _worded(error: dict[str, Any]) -> str:
    key, *inner = map(str, error["loc"])
    if error["type"] == "unexpected_keyword_argument":
        known = ", ".join(
            each.name for each in fields({"fixed": Field, "wide": Wide, "supplies": Supply}[key] if inner else Options)
        )
        place = f"{key} " if inner else ""
        return f"{place}has the unknown key {error['loc'][-1]!r}; the keys are {known}"
    if error["type"] == "value_error":
        return f"{key} {error['ctx']['error']}"
    expected = next(text for keys, text in _EXPECTED.items() if re.fullmatch(keys, key))
    named = inner and key != "sheet" and not inner[0].isdigit()
    return f"{key} must be {expected}" + (f"; see {inner[0]}" if named else "")


def _unknown_columns(table: Table, options: Options) -> Iterator[str]:
    named = {"wide": options.from_wide, "sheet_into": [options.sheet_into] if options.sheet_into else []}
    for key in ("columns", "constants", "fixed", "fill_down", "split", "extract", "values", "otherwise", "scale"):
        named[key] = list(getattr(options, key))
    for key, names in named.items():
        for name in names:
            if name not in table.columns:
                yield f"{key}: {name!r} is not one of the columns {', '.join(table.columns)}"


def _conflicts(table: Table, options: Options) -> Iterator[str]:
    """What the type of no single key rules out."""
    for name, layout in options.fixed.items():
        if (layout.decimals or layout.trailing_sign) and not table.columns[name].kind.numeric:
            yield f"fixed: {name} is not a number, so it has neither decimals nor a sign"
    for name, factor in options.scale.items():
        if not table.columns[name].kind.numeric or not factor:
            yield f"scale: {name} must be a column of numbers, and its factor not 0"
    for name in options.constants.keys() & {*options.rewritten, *options.fill_down, *options.split}:
        yield f"{name} is a constant, so write it as it is to be read"
    made = [*options.from_wide, *([options.sheet_into] if options.sheet_into else [])]
    for name in made:
        if made.count(name) > 1 or name in {*options.columns, *options.constants, *options.fill_down}:
            yield f"{name} comes from wide or sheet_into, so it has no other source and is not filled down"
    if options.sheet_into and options.sheet is None:
        yield "sheet_into needs sheet"
    if wide := options.wide:
        if options.fixed or not options.from_wide:
            yield "wide needs a file with a header, and into or header_into"
        if wide.add and (len(wide.add) != len(wide.headers) or not wide.into):
            yield "wide: add needs into, and one number for each of the headers"
    if options.fill_down and all(has_meaningful_gaps(table, options, name) for name in options.fill_down):
        yield (
            f"fill_down: an empty {options.fill_down[0]} has a meaning of its own; "
            "list the column too that says where a block of rows ends"
        )
