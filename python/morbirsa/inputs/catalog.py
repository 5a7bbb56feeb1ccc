"""Finds the user's own tables and views in the database."""

import re
import string
from collections.abc import Mapping
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from morbirsa.errors import InputError
from morbirsa.inputs.sql import qualified
from morbirsa.inputs.tables import TABLES

_PART = r'\s*"((?:[^"]|"")+)"\s*|\s*([^."\s][^.]*)'
_ASCII_LOWER = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)


@dataclass(frozen=True)
class Relation:
    """A table or view, spelt as in the catalog."""

    database: str
    schema: str
    name: str
    attached: bool  # It lies outside the current database.

    @property
    def sql(self) -> str:
        return qualified(self.database, self.schema, self.name)

    @property
    def label(self) -> str:
        return f"{self.database}." * self.attached + f"{self.schema}.{self.name}"


def relations_in(con: DuckDBPyConnection, schema: str) -> dict[str, str]:
    """The quoted name of each table of the contract that `schema` holds. It is `name` or `database.name`."""
    database = current_database(con)
    wanted = _completed(schema, [database], 2)
    schemas = con.execute(
        "select database_name, schema_name from duckdb_schemas() "
        "where database_name not in ('system', 'temp') order by all"
    ).fetchall()
    if wanted not in [_folded(*names) for names in schemas]:
        known = ", ".join(name if owner == database else f"{owner}.{name}" for owner, name in schemas)
        raise InputError(f"The input schema {schema} does not exist. The schemas are {known}.")
    if not (found := contract_relations(con, *wanted)):
        raise InputError(f"The input schema {schema} holds none of the input tables {', '.join(TABLES)}.")
    return {name: relation.sql for name, (relation, _) in found.items()}


def contract_relations(con: DuckDBPyConnection, database: str, schema: str) -> dict[str, tuple[Relation, str]]:
    """What a schema holds under the names of the contract, each with the word `table` or `view`."""
    listed = _listed(con, current_database(con))
    return {name: listed[key] for name in TABLES if (key := _folded(database, schema, name)) in listed}


def resolve(con: DuckDBPyConnection, names: Mapping[str, str], replaced: tuple[str, ...] = ()) -> dict[str, Relation]:
    """The relation of each table. None may lie in the `replaced` schemas of the current database."""
    if not names:
        return {}
    [(database, schema)] = con.execute("select current_database(), current_schema()").fetchall()
    with con.cursor() as cursor:  # As the readers see it: without what is temporary or not yet committed.
        listed = _listed(cursor, database)
    resolved, problems = {}, []
    for table, name in names.items():
        key = _completed(name, [database, schema], 3)
        if table not in TABLES:
            problems.append(f"{table}: there is no such input table; the tables are {', '.join(TABLES)}")
        elif key not in listed:
            problems.append(f"{name}: is named for {table}, but does not exist as a permanent table or view")
        elif key[:2] in [_folded(database, own) for own in replaced]:
            cause = "lies in a schema whose input tables morbirsa replaces; use another schema for one of the two"
            problems.append(f"{listed[key][0].label}: {cause}")
        else:
            resolved[table] = listed[key][0]
    if problems:
        raise InputError("\n".join(problems))
    return resolved


def current_database(con: DuckDBPyConnection) -> str:
    return str(con.execute("select current_database()").fetchall()[0][0])


def _listed(con: DuckDBPyConnection, current: str) -> dict[tuple[str, ...], tuple[Relation, str]]:
    rows = con.execute(
        "select database_name, schema_name, table_name, 'table' from duckdb_tables() union all "
        "select database_name, schema_name, view_name, 'view' from duckdb_views() where not internal"
    ).fetchall()
    return {
        _folded(database, schema, name): (Relation(database, schema, name, database != current), form)
        for database, schema, name, form in rows
    }


def _completed(text: str, defaults: list[str], length: int) -> tuple[str, ...]:
    """The folded parts of a dotted name, led by the defaults that it leaves out. Empty if it is no such name."""
    if not re.fullmatch(rf"(?:{_PART})(?:\.(?:{_PART})){{0,{length - 1}}}", text):
        return ()
    parts = [quoted.replace('""', '"') or bare.rstrip() for quoted, bare in re.findall(_PART, text)]
    return _folded(*defaults[: length - len(parts)], *parts)


def _folded(*names: str) -> tuple[str, ...]:
    """DuckDB ignores the case of ASCII letters only."""
    return tuple(name.translate(_ASCII_LOWER) for name in names)
