"""Reads every table of the contract and replaces schema `eingabe`."""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import duckdb

from morbirsa.inputs.discovery import discover
from morbirsa.inputs.keys import distinct_rows
from morbirsa.inputs.problems import raise_if_any
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.reading import Contents, read_table
from morbirsa.inputs.sql import identifier
from morbirsa.inputs.tables import TABLES, Table

_SCHEMA = "eingabe"
_COPIES = "eingabe_kopien"  # The parsed parts of a table whose other parts are read in place.


@dataclass(frozen=True)
class Delivery:
    table: str
    files: tuple[Path, ...]
    rows: int
    problems: tuple[str, ...] = ()
    unreadable: tuple[str, ...] = ()  # `table.column` for each column with gaps, and `table` if rows may be missing.


def load(
    con: duckdb.DuckDBPyConnection,
    input_dir: Path,
    work_dir: Path,
    rules_dir: Path | None = None,
    progress: Callable[[str], None] | None = None,
    *,
    partly: bool = False,
) -> list[Delivery]:
    """Gives every table of the contract a relation in schema `eingabe`, and returns those that were delivered.

    Raises `InputError` with all problems of all tables; `con` and any transaction on it are then as before.
    With `partly`, what can be read is loaded for further checks, and the caller must stop on the deliveries' problems.
    That excludes problems with a folder, the mapping file or the rules, which decide what all else means.
    """
    notify = cache(progress or (lambda _: None))  # Many parts can give the same notice.
    found = discover(input_dir, rules_dir, notify)
    work_dir.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="eingabe-", dir=work_dir) as scratch, con.cursor() as cursor:
        contents = {}
        for name, problems in found.problems.items():
            if name in found.parts or problems:
                reading = Reading(cursor, Path(scratch).resolve(), problems, notify)
                contents[name] = read_table(reading, TABLES[name], found.parts.get(name, []))
        if not partly or found.general or any(found.problems[name] for name in contents if TABLES[name].rule):
            raise_if_any([found.general, *found.problems.values()])
        _replace_schema(con, contents)
    return [
        Delivery(
            name,
            tuple(part.path for part in found.parts.get(name, [])),
            read.rows,
            tuple(found.problems[name].lines()),
            _unreadable(TABLES[name], read.spoilt),
        )
        for name, read in contents.items()
    ]


def _unreadable(table: Table, spoilt: set[str | None]) -> tuple[str, ...]:
    if spoilt & {None, *table.identifying}:
        return (table.name, *(f"{table.name}.{column}" for column in table.columns))
    return tuple(f"{table.name}.{column}" for column in table.columns if column in spoilt)


def _replace_schema(con: duckdb.DuckDBPyConnection, contents: dict[str, Contents]) -> None:
    # Tables go one by one: a transaction cannot commit after a cascade has dropped a table that it filled.
    earlier = con.execute(
        "select schema_name, table_name from duckdb_tables() "
        f"where database_name = current_database() and schema_name in ('{_SCHEMA}', '{_COPIES}')"
    ).fetchall()
    statements = [f"drop table {schema}.{identifier(table)}" for schema, table in earlier]
    statements += [f"drop schema if exists {schema} cascade" for schema in (_SCHEMA, _COPIES)]
    statements.append(f"create schema {_SCHEMA}")
    for name, table in TABLES.items():
        statements += _definition(table, contents.get(name, Contents()))
    if _in_transaction(con):
        con.execute(";".join(statements))
        return
    con.begin()
    try:
        con.execute(";".join(statements))
    except BaseException:
        con.rollback()
        raise
    con.commit()


def _in_transaction(con: duckdb.DuckDBPyConnection) -> bool:
    first, second = (con.execute("select txid_current()").fetchall() for _ in range(2))
    return first == second


def _definition(table: Table, contents: Contents) -> list[str]:
    name = f"{_SCHEMA}.{table.name}"
    if not contents.in_place and not contents.staged:
        columns = ", ".join(f"{column} {spec.kind.type}" for column, spec in table.columns.items())
        return [f"create table {name} ({columns})"]
    if not contents.in_place:
        return [f"create table {name} as {distinct_rows(table, contents.staged)}"]
    statements, queries = [], list(contents.in_place)
    if contents.staged:
        copy = f"{_COPIES}.{table.name}"
        statements += [
            f"create schema if not exists {_COPIES}",
            f"create table {copy} as {distinct_rows(table, contents.staged)}",
        ]
        queries.append(f"select * from {copy}")
    return [*statements, f"create view {name} as {' union all '.join(queries)}"]
