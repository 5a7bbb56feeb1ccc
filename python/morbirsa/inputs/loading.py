"""Reads every table of the contract and, if nothing is wrong, replaces schema `eingabe`."""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import duckdb

from morbirsa.inputs.discovery import Part, discover
from morbirsa.inputs.keys import distinct_rows
from morbirsa.inputs.problems import Problems, raise_if_any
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


def load(
    con: duckdb.DuckDBPyConnection,
    input_dir: Path,
    work_dir: Path,
    rules_dir: Path | None = None,
    progress: Callable[[str], None] | None = None,
) -> list[Delivery]:
    """Gives every table of the contract a relation in schema `eingabe`, and returns those that were delivered.

    Raises `InputError` with all problems of all tables; `con` and any transaction on it are then as before.
    """
    notify = cache(progress or (lambda _: None))  # Many parts can give the same notice.
    collected = [Problems()]
    found = _find(input_dir.resolve(), rules_dir.resolve() if rules_dir else None, collected[0], notify)
    work_dir.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="eingabe-", dir=work_dir) as scratch, con.cursor() as cursor:
        contents = {}
        for name, parts in found.items():
            collected.append(Problems())
            reading = Reading(cursor, Path(scratch).resolve(), collected[-1], notify)
            contents[name] = read_table(reading, TABLES[name], parts)
        raise_if_any(collected)
        _replace_schema(con, contents)
    return [Delivery(name, tuple(part.path for part in parts), contents[name].rows) for name, parts in found.items()]


def _find(
    input_dir: Path, rules_dir: Path | None, problems: Problems, notify: Callable[[str], None]
) -> dict[str, list[Part]]:
    rules = [table for table in TABLES.values() if table.rule]
    if rules_dir is None or rules_dir == input_dir:
        found = discover(input_dir, list(TABLES.values()), problems, notify)
    else:
        found = discover(input_dir, [table for table in TABLES.values() if not table.rule], problems, notify)
        found |= discover(rules_dir, rules, problems, notify)
    if rules_dir and not any(table.name in found for table in rules):
        problems.add(str(rules_dir), f"holds none of the rule tables {', '.join(table.name for table in rules)}")
    return found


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
