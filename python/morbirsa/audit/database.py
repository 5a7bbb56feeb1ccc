"""Opens a result folder for reading."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from morbirsa import replacing, scratch
from morbirsa.errors import InputError, _refusal
from morbirsa.inputs.sql import identifier, literal
from morbirsa.queries import Row as Row
from morbirsa.queries import query as query
from morbirsa.results import folder, record
from morbirsa.results.state import holds_run

MEMORY = "1GB"
_THREADS = 4  # Each needs its own share of that.


class _OpenElsewhereError(InputError):
    """It says nothing about the folder's contents."""


def read_record(output: Path) -> Row:
    try:
        folder.settle(output)
        return record.read(output)
    except PermissionError as error:
        raise InputError(_refusal(error)) from None


@contextmanager
def session(file: Path | None = None, memory: str | None = None) -> Iterator[DuckDBPyConnection]:
    """Within `memory`; beyond it, DuckDB spills into a private temporary folder.

    The file is attached, since connections to one file share their settings with all others of the process.
    """
    with scratch.folder() as spill, duckdb.connect() as con:
        for setting in (
            "autoinstall_known_extensions = false",
            "enable_progress_bar = false",
            "preserve_insertion_order = false",
            f"temp_directory = {literal(str(spill))}",
            f"memory_limit = {literal(memory or MEMORY)}",
            f"threads = least(current_setting('threads'), {_THREADS})",
        ):
            con.execute(f"set {setting}")
        if file:
            _attach(con, file)
        try:
            yield con
        except duckdb.OutOfMemoryException:
            raise InputError("The memory does not suffice. Raise --memory, or free some space in TMPDIR.") from None


def _attach(con: DuckDBPyConnection, file: Path) -> None:
    try:
        con.execute(f"attach {literal(str(file))} (read_only)")
    except duckdb.Error as error:
        if not replacing._is_locked(error):
            raise
        raise _OpenElsewhereError(
            f"{file} is open for writing, in a SQL client, a notebook or dbt. Close it there, or open it read-only."
        ) from None
    [(name,)] = con.sql("select database_name from duckdb_databases() where path is not null").fetchall()
    con.execute(f"use {identifier(name)}")


@contextmanager
def connect(output: Path, memory: str | None = None) -> Iterator[DuckDBPyConnection]:
    run = record.read(output)
    file, schema = record.database(output, run)
    if not file.is_file():
        raise InputError(f"{output} has no {file.name}." if file.parent == output else f"{file} is not there.")
    try:
        with session(file, memory) as con:
            con.execute(f"use {identifier(con.sql('select current_database()').fetchall()[0][0])}.{identifier(schema)}")
            if not holds_run(con, run):
                raise InputError(
                    f"{file} holds input that a later `dbt build` refused or did not publish. Build it again."
                )
            yield con
    except duckdb.Error as error:
        raise InputError(f"Cannot read {file}: {error}") from None


def choose_lauf(con: DuckDBPyConnection, wanted: str | None, needs: str, missing: str) -> Row:
    """The wanted Lauf, else the Jahresausgleich, else the latest, among those whose flag `needs` is set."""
    laeufe = {row["lauf"]: row for row in query(con, "laeufe") if row[needs]}
    if not laeufe:
        raise InputError(f"This run has no {missing}.")
    name = wanted.upper() if wanted else next(iter(laeufe))
    by_upper = {key.upper(): row for key, row in laeufe.items()}
    if name.upper() not in by_upper:
        raise InputError(f"This run has no {missing} for Lauf {wanted}, only for {', '.join(sorted(laeufe))}.")
    return by_upper[name.upper()]
