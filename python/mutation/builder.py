"""`dbt build` without dbt: runs compiled nodes in DuckDB, all of them or only those that a change reaches."""

import os
import tempfile
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import duckdb

from morbirsa.results import record
from mutation.compiler import Node

EXPORT = "ergebnisdateien"
UNBOUND = (duckdb.ParserException, duckdb.BinderException, duckdb.CatalogException)
EXHAUSTED = (duckdb.OutOfMemoryException, duckdb.IOException, MemoryError, OSError)
# dbt's hooks keep this table, in which `morbirsa explain` looks for later builds.
_BAUSTAND = "create table if not exists morbirsa_baustand (knoten text, stand text, veroeffentlicht text, im_bau bool);"


class Invalid(Exception):
    """The mutant does not parse, bind, keep a contract's types or fit in memory. It says nothing about the tests."""


@dataclass(frozen=True)
class Program:
    """The nodes in their order, and the SQL functions. `touched` names the nodes that a mutant alters itself."""

    nodes: dict[str, Node]
    functions: str
    touched: frozenset[str] = frozenset()


@dataclass
class Outcome:
    """`contents` has a fingerprint of each node that was built. `changed` is in comparison with an earlier build."""

    excluded: Collection[str]
    contents: dict[str, str] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)
    changed: set[str] = field(default_factory=set)


def connect(folder: Path, read_only: bool = False) -> duckdb.DuckDBPyConnection:
    config: dict[str, Any] = {"threads": 1, "memory_limit": "2GB", "max_temp_directory_size": "2GB"}
    config |= {"preserve_insertion_order": False, "autoinstall_known_extensions": False}
    config |= {"default_block_size": 16384, "force_compression": "uncompressed"}  # quick to write and to copy
    return duckdb.connect(folder / record.DATABASE, read_only, config)


def build(program: Program, folder: Path, earlier: Outcome | None = None, excluded: Collection[str] = ()) -> Outcome:
    """Given `earlier`, the folder holds that build, and a node whose parents come out as they were is left alone."""
    os.environ["MORBIRSA_DISPOSABLE"] = str(folder)
    was, now = earlier.contents if earlier else {}, Outcome(earlier.excluded if earlier else excluded)
    with connect(folder) as con:
        con.execute(_BAUSTAND + program.functions)
        for name, node in program.nodes.items():
            if name in now.excluded or any(parent not in now.contents for parent in node.parents):
                continue
            # The export does not read the views that it merely waits for.
            read = [p for p in node.parents if name != EXPORT or _shown(program.nodes[p])]
            reached = name in program.touched or not now.changed.isdisjoint(read)
            if earlier and not reached and name in was:
                now.contents[name] = was[name]
            elif earlier and not reached and name in earlier.failures:
                now.failures[name] = earlier.failures[name]
            else:
                try:
                    _create(con, node, typed_as_before=name in was)
                except Invalid:
                    raise
                except Exception as error:  # dbt, too, reports whatever a node raises as its failure
                    if earlier and isinstance(error, UNBOUND + EXHAUSTED):
                        raise Invalid(f"{name}: {error}") from None
                    now.failures[name] = str(error)
                    continue
                stored = node.form in ("seed", "table", "python") or _shown(node)
                now.contents[name] = _fingerprint(con, f"from {name}") if stored else ""
                if node.form != "test" and (not now.contents[name] or now.contents[name] != was.get(name)):
                    now.changed.add(name)
    return now


def check(program: Program, folder: Path) -> None:
    """Raises Invalid unless the touched models bind to the tables in the folder."""
    with connect(folder) as con:
        con.begin()
        try:
            con.execute(program.functions)
            for node in (program.nodes[name] for name in program.touched):
                if node.form != "seed":
                    _check_types(con, node)
        except UNBOUND as error:
            raise Invalid(str(error)) from None
        except duckdb.Error:
            pass  # it binds, and fails on the data
        finally:
            con.rollback()


def unaffected(program: Program, folder: Path, earlier: Outcome) -> bool:
    """Whether the touched models give the rows that the build in the folder has. Far quicker than building."""
    with connect(folder, read_only=True) as con:
        for node in (program.nodes[name] for name in program.touched):
            if node.name in earlier.failures:
                return False
            if node.name in earlier.contents:
                was = earlier.contents[node.name] or _fingerprint(con, f"from {node.name}")
                if not was or _fingerprint(con, node.code) != was:
                    return False
    return True


def _fingerprint(con: duckdb.DuckDBPyConnection, query: str) -> str:
    """Of a query's types and rows. Empty if they cannot be read."""
    try:
        sums = f"select count(*), sum(hash(_row)), hash(any_value(typeof(_row))) from ({query}\n) as _row"
        return str(con.execute(sums).fetchall())
    except duckdb.Error:
        return ""


def _shown(node: Node) -> bool:
    return node.result or node.name == "identitaeten"


def _check_types(con: duckdb.DuckDBPyConnection, node: Node) -> None:
    con.execute(f"create or replace temp table _probe as from ({node.code}\n) limit 0")
    if node.contract and con.table("_probe").types != con.table(node.name).types:
        raise Invalid(f"{node.name}: the types differ from its contract.")


def _create(con: duckdb.DuckDBPyConnection, node: Node, typed_as_before: bool) -> None:
    if node.contract and typed_as_before:
        _check_types(con, node)
    if node.form == "test":
        if con.execute(f"from ({node.code}\n) limit 1").fetchall():
            raise AssertionError("The data test finds rows.")
    elif node.form == "seed":
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".csv") as file:
            file.write(node.code)
            file.flush()
            rows = "from read_csv(?, header = true, delim = ',', quote = '\"', types = ?)"
            con.execute(f"create or replace table {node.name} as {rows}", [file.name, dict(node.column_types)])
    elif node.form == "python":
        module: dict[str, Any] = {}
        exec(node.code, module)
        dbt = SimpleNamespace(ref=lambda _, name: con.sql(f"from {name}"), this=SimpleNamespace(schema="main"))
        con.register("_returned", module["model"](dbt, con))
        con.execute(f"create or replace table {node.name} as from _returned")
        con.unregister("_returned")
    else:
        con.execute(f"create or replace {node.form} {node.name} as ({node.code}\n)")
