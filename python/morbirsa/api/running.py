"""Calls `morbirsa run` in a process of its own, since dbt and the command change much that is the process's."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, TypeAlias

import duckdb
import pyarrow as pa

from morbirsa import scratch
from morbirsa.errors import InputError, RunError
from morbirsa.inputs.frames import lay_out
from morbirsa.inputs.some import read_some
from morbirsa.inputs.tables import TABLES
from morbirsa.queries import rows

Place: TypeAlias = str | os.PathLike[str]

_RULE_TABLES = [name for name, table in TABLES.items() if table.rule]
_FAILURE = re.compile(r"morbirsa: |morbirsa run: error: (argument --)?|usage: ")


def compute(
    given: Place | Mapping[str, Any], year: int, rules: Place | Mapping[str, Any] | None, flags: Mapping[str, object]
) -> str:
    """Returns what the command prints. A flag that is True has no value, and one that is None or False is left out."""
    with scratch.folder() as work:
        folder = lay_out(given, work / "input", copied=True) if isinstance(given, Mapping) else Path(given).expanduser()
        if isinstance(rules, Mapping):
            rules = lay_out(_rule_tables(folder, year, rules), work / "rules") if rules else None
        words = [
            f"--{name}" if value is True else f"--{name}={value}"
            for name, value in {"input": folder, "year": year, "rules": rules, **flags}.items()
            if value is not None and value is not False
        ]
        return _command(["run", *words], work / "rules")


def _rule_tables(folder: Path, year: int, rules: Mapping[str, Any]) -> dict[str, Any]:
    """The input's own rule tables, with these tables and values in the place of theirs."""
    if not folder.exists():
        raise InputError(f"input: {folder} is not a folder")
    with duckdb.connect() as con, read_some(con, folder, _RULE_TABLES) as (queries, _):
        tables = {name: con.sql(query).to_arrow_table() for name, query in queries.items()}
    tables |= {name: table for name, table in rules.items() if name in _RULE_TABLES}
    values = {str(name).lower(): _number(name, value) for name, value in rules.items() if name not in _RULE_TABLES}
    if values:
        with (
            scratch.folder() as work,
            duckdb.connect() as con,
            read_some(con, lay_out({"regeln": tables.get("regeln")}, work), ["regeln"]) as (queries, _),
        ):
            own = rows(con, queries["regeln"]) if queries else []
        kept = [row for row in own if not (row["name"] in values and row["von"] <= int(year) <= row["bis"])]
        added = [{"name": name, "wert": value, "von": year, "bis": year} for name, value in values.items()]
        columns = {name: [row.get(name) for row in kept + added] for name in TABLES["regeln"].columns}
        tables["regeln"] = pa.table(columns)
    return tables


def _number(name: str, value: object) -> Decimal:
    try:
        if (number := Decimal(str(int(value) if isinstance(value, bool) else value))).is_finite():
            return number
    except InvalidOperation:
        pass
    raise InputError(f"The rule {name} must be a number, not {value!r}. The rule tables are {', '.join(_RULE_TABLES)}.")


def _command(words: list[str], merged_rules: Path) -> str:
    """Passes progress and notices on to stderr, but not that the input's rule tables give way to `merged_rules`."""
    package = str(Path(__file__).parents[2])
    code = (
        f"import sys; sys.path.insert(0, {package!a}); from morbirsa import cli, stopping; "
        f"stopping._end_with({os.getpid()}); sys.exit(cli.main())"
    )
    failure: list[str] = []
    with (
        tempfile.TemporaryFile() as printed,
        subprocess.Popen(
            [sys.executable, "-P", "-c", code, *words],
            stdin=subprocess.DEVNULL,
            stdout=printed,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        ) as process,
    ):
        try:
            for line in process.stderr or []:
                if (start := _FAILURE.match(line)) and (not failure or failure[0].startswith("morbirsa run [")):
                    failure = [line[start.end() :]]
                elif failure:
                    failure.append(line)
                elif not line.rstrip().endswith(str(merged_rules)):
                    print(line, end="", file=sys.stderr)
        except BaseException:
            process.terminate()
            process.wait()
            raise
        if code_of_exit := process.wait():
            message = "".join(failure).strip() or f"The run ended with the code {code_of_exit}."
            raise (InputError if code_of_exit == 2 else RunError)(message)
        printed.seek(0)
        return printed.read().decode()
