"""Runs the compiled nodes in DuckDB. There are no hooks, contracts or slices: all persons are taken at once."""

import os
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import duckdb

from morbirsa import build as with_dbt
from morbirsa.results import record
from tools.builder.compiler import compiled
from tools.builder.program import Node, Program

EXPORT = "ergebnisdateien"
# dbt's hooks keep these tables. The reading commands look for later builds in the first; the second serves to score.
_OF_HOOKS = """
    create table morbirsa_baustand (knoten text, stand text, veroeffentlicht text, im_bau bool, grundlage text);
    create table morbirsa_abfragen (modell text, schema text, sicht bool, abfrage text);
"""


def connect(folder: Path, read_only: bool = False) -> duckdb.DuckDBPyConnection:
    os.environ["MORBIRSA_DISPOSABLE"] = str(folder.absolute())
    config: dict[str, Any] = {"threads": 1, "memory_limit": "2GB", "max_temp_directory_size": "2GB"}
    config |= {"preserve_insertion_order": False, "autoinstall_known_extensions": False, "fsync_mode": "none"}
    config |= {"default_block_size": 16384, "force_compression": "uncompressed"}  # quick to write and to copy
    con = duckdb.connect(folder / record.DATABASE, read_only, config)
    con.execute("set enable_progress_bar = false")
    return con


def build_from(
    earlier: Path | None, settings: with_dbt.Settings, work: Path, selection: Sequence[str] = ()
) -> with_dbt.Built:
    """Stands in for `morbirsa.build.build_from`."""
    if earlier:
        raise ValueError("Only dbt reuses an earlier result.")
    return concluded(build(compiled().under(settings).selected(tuple(selection)), work), work)


def concluded(failures: Mapping[str, str], work: Path) -> with_dbt.Built:
    """Raises what a build by dbt raises for these failures."""
    if failures:
        raise with_dbt._explain([f"{name}: {text}" for name, text in failures.items()], work)
    return with_dbt.Built({}, "", [])


def build(program: Program, folder: Path) -> dict[str, str]:
    """Returns the message of each node that fails. As in dbt, what rests on such a node is skipped."""
    built: set[str] = set()
    failures = {}
    with connect(folder) as con:
        con.execute(_OF_HOOKS + program.functions)
        for node in program.nodes.values():
            if built.issuperset(node.parents):
                try:
                    create(con, node)
                    built.add(node.name)
                except Exception as error:  # dbt, too, reports whatever a node raises as its failure
                    failures[node.name] = str(error)
        scoring = [(n.name, n.form == "view", n.code) for n in program.nodes.values() if "bewertung" in n.tags]
        con.executemany("insert into morbirsa_abfragen values (?, 'main', ?, ?)", scoring)
    return failures


def create(con: duckdb.DuckDBPyConnection, node: Node) -> None:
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
