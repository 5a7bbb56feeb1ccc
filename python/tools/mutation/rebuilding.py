"""Builds again what a mutant reaches in an earlier build, and says which tables change."""

from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from tools.builder.building import EXPORT, build, connect, create
from tools.builder.program import Node, Program

UNBOUND = (duckdb.ParserException, duckdb.BinderException, duckdb.CatalogException)
EXHAUSTED = (duckdb.OutOfMemoryException, duckdb.IOException, MemoryError, OSError)
RESULT = "ergebnistabelle"


class Invalid(Exception):
    """The mutant does not parse, bind, keep a contract's types or fit in memory. It says nothing about the tests."""


@dataclass(frozen=True)
class Mutated:
    """`touched` names the nodes that the mutant alters itself."""

    program: Program
    touched: frozenset[str]


@dataclass
class Outcome:
    """`contents` has a fingerprint of each node that was built. `changed` is in comparison with an earlier build."""

    contents: dict[str, str] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)
    changed: set[str] = field(default_factory=set)


def first_build(program: Program, folder: Path) -> Outcome:
    outcome = Outcome(failures=build(program, folder))
    with connect(folder, read_only=True) as con:
        for name, node in program.nodes.items():
            if name not in outcome.failures and outcome.contents.keys() >= set(node.parents):
                outcome.contents[name] = _contents(con, node)
    return outcome


def rebuild(mutated: Mutated, folder: Path, earlier: Outcome) -> Outcome:
    """The folder holds the earlier build. A node whose parents come out as they were is left alone."""
    nodes, was, now = mutated.program.nodes, earlier.contents, Outcome()
    # What the earlier build neither tried nor skipped for a failure was not selected.
    unselected = {
        name for name, node in nodes.items() if name not in was | earlier.failures and was.keys() >= set(node.parents)
    }
    with connect(folder) as con:
        con.execute(mutated.program.functions)
        for name, node in nodes.items():
            if name in unselected or any(parent not in now.contents for parent in node.parents):
                continue
            # The export does not read the views that it merely waits for.
            read = [p for p in node.parents if name != EXPORT or _shown(nodes[p])]
            reached = name in mutated.touched or not now.changed.isdisjoint(read)
            if not reached and name in was:
                now.contents[name] = was[name]
            elif not reached and name in earlier.failures:
                now.failures[name] = earlier.failures[name]
            else:
                try:
                    if node.contract and name in was:
                        _check_types(con, node)
                    create(con, node)
                except (Invalid, *UNBOUND, *EXHAUSTED) as error:
                    raise Invalid(f"{name}: {error}") from None
                except Exception as error:
                    now.failures[name] = str(error)
                    continue
                now.contents[name] = _contents(con, node)
                if node.form != "test" and (not now.contents[name] or now.contents[name] != was.get(name)):
                    now.changed.add(name)
    return now


def check(mutated: Mutated, folder: Path) -> None:
    """Raises Invalid unless the touched models bind to the tables in the folder."""
    with connect(folder) as con:
        con.begin()
        try:
            con.execute(mutated.program.functions)
            for node in (mutated.program.nodes[name] for name in mutated.touched):
                if node.form != "seed":
                    _check_types(con, node)
        except UNBOUND as error:
            raise Invalid(str(error)) from None
        except duckdb.Error:
            pass  # it binds, and fails on the data
        finally:
            con.rollback()


def unaffected(mutated: Mutated, folder: Path, earlier: Outcome) -> bool:
    """Whether the touched models give the rows that the build in the folder has. Far quicker than building."""
    with connect(folder, read_only=True) as con:
        for node in (mutated.program.nodes[name] for name in mutated.touched):
            if node.name in earlier.failures:
                return False
            if node.name in earlier.contents:
                was = earlier.contents[node.name] or _fingerprint(con, f"from {node.name}")
                if not was or _fingerprint(con, node.code) != was:
                    return False
    return True


def _contents(con: duckdb.DuckDBPyConnection, node: Node) -> str:
    stored = node.form in ("seed", "table", "python") or _shown(node)
    return _fingerprint(con, f"from {node.name}") if stored else ""


def _fingerprint(con: duckdb.DuckDBPyConnection, query: str) -> str:
    """Of a query's types and rows. Empty if they cannot be read."""
    try:
        sums = f"select count(*), sum(hash(_row)), hash(any_value(typeof(_row))) from ({query}\n) as _row"
        return str(con.execute(sums).fetchall())
    except duckdb.Error:
        return ""


def _shown(node: Node) -> bool:
    return RESULT in node.tags or node.name == "identitaeten"


def _check_types(con: duckdb.DuckDBPyConnection, node: Node) -> None:
    con.execute(f"create or replace temp table _probe as from ({node.code}\n) limit 0")
    if node.contract and con.table("_probe").types != con.table(node.name).types:
        raise Invalid(f"{node.name}: the types differ from its contract.")
