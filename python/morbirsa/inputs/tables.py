"""The input contract, read from dbt's sources: every table that can be delivered, with its columns and its key."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import yaml

from morbirsa.inputs import kinds as k
from morbirsa.inputs.sql import literal
from morbirsa.project import PROJECT

CONTRACT = PROJECT / "models" / "01_eingabe" / "sources.yml"

_TABLE_META = {"key", "repeats", "rule"}
_COLUMN_META = {"kind", "values", "unit", "optional", "may_be_empty", "default", "looked_up", "label"}


@dataclass(frozen=True)
class Column:
    kind: k.Kind
    default: str | None = None  # SQL for an empty value. Without it, an empty value is a problem.
    optional: bool = False  # The file may lack the column, which then holds the default.
    looked_up: bool = False  # The models count every value that matches nothing in another table.
    label: bool = False  # Only people read it: where rows or columns disagree on it, it is empty.


@dataclass(frozen=True)
class Table:
    name: str
    columns: dict[str, Column]
    key: tuple[str, ...] = ()
    repeats: bool = False  # Identical rows count once.
    rule: bool = False  # Looked for in the rules folder, if one is given.

    @property
    def person_level(self) -> bool:
        return "pseudonym" in self.columns

    @property
    def identifying(self) -> set[str]:
        """The columns that say what a row is about."""
        return set(self.key) or {"berichtsjahr", "meldung", "zeitraum", "betriebsnummer"} & self.columns.keys()


def optional(kind: k.Kind, default: str = "null") -> Column:
    """A column that may be absent or empty."""
    return Column(kind, default, optional=True)


def may_be_empty(kind: k.Kind, default: str = "null") -> Column:
    """A column that must be there, but whose values may be empty."""
    return Column(kind, default)


def scaled(column: Column, factor: Decimal) -> Column:
    """The column of a file whose numbers are in another unit. None of them is valid as it stands."""
    return replace(column, kind=replace(column.kind, scale=factor, plain=None, quick=(), bounds=None))


def parse_contract(text: str) -> dict[str, Table]:
    """The tables of a sources file. Raises `ValueError` for a declaration that the readers would not honour."""
    [source] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["sources"]
    return {table["name"]: _table(table) for table in source["tables"]}


def _table(declared: dict[str, Any]) -> Table:
    name = declared["name"]
    meta = _meta(name, declared, _TABLE_META)
    columns = {column["name"]: _column(f"{name}.{column['name']}", column) for column in declared["columns"]}
    key = tuple(meta.get("key", ()))
    if unknown := set(key) - columns.keys():
        raise _wrong(name, f"the key names {', '.join(sorted(unknown))}, which is no column")
    return Table(name, columns, key, meta.get("repeats", False), meta.get("rule", False))


def _column(place: str, declared: dict[str, Any]) -> Column:
    meta = _meta(place, declared, _COLUMN_META)
    name = meta.get("kind", "")
    kind = k.one_of(meta["values"]) if name == "one_of" else getattr(k, name.upper(), None)
    if not isinstance(kind, k.Kind):
        raise _wrong(place, f"the kind {name!r} is unknown")
    if declared.get("data_type") != kind.type:
        raise _wrong(place, f"data_type must be {kind.type}, the type of the kind {name}")
    default = None
    if meta.get("optional") or meta.get("may_be_empty"):
        given = meta.get("default")
        default = "null" if given is None else literal(given) if isinstance(given, str) else str(given).lower()
    elif "default" in meta:
        raise _wrong(place, "a default needs optional or may_be_empty")
    return Column(kind, default, meta.get("optional", False), meta.get("looked_up", False), meta.get("label", False))


def _meta(place: str, declared: dict[str, Any], known: set[str]) -> dict[str, Any]:
    meta: dict[str, Any] = declared.get("config", {}).get("meta", {})
    if unknown := meta.keys() - known:
        raise _wrong(place, f"meta has {', '.join(sorted(unknown))}; the keys are {', '.join(sorted(known))}")
    return meta


def _wrong(place: str, cause: str) -> ValueError:
    return ValueError(f"{CONTRACT.name}, {place}: {cause}")


TABLES: dict[str, Table] = parse_contract(CONTRACT.read_text(encoding="utf-8"))
