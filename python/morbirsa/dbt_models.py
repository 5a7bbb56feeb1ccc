"""What the dbt Python models call. They run from temporary files, so their logic lives in the installed package."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from morbirsa import inputs, regression
from morbirsa.errors import InputError, marked
from morbirsa.results import checksums, export
from morbirsa.synth import generate

DEMO_INPUT = Path("demo/input")
DEMO_INSURED = 20_000

_TEXTS = pa.list_(pa.string())
_DELIVERIES = pa.schema(
    {"tabelle": pa.string(), "dateien": _TEXTS, "zeilen": pa.int64(), "probleme": _TEXTS, "unlesbar": _TEXTS}
)


def load_input(session: DuckDBPyConnection) -> pa.Table:
    """Reads the input folder. Without one, the build runs on synthetic demo data.

    Input with unreadable parts is loaded for the further checks only if the database is discarded on failure.
    """
    with _reported():
        if not _setting(session, "input"):
            _notify(f"No var `input`: running on the synthetic, illustrative data in {DEMO_INPUT}.")
            if not DEMO_INPUT.exists():
                generate(DEMO_INPUT, DEMO_INSURED, seed=1)
        deliveries = inputs.load(session.cursor(), *_folders(session), _notify, partly=_setting(session, "wegwerfbar"))
    if not any(delivery.problems for delivery in deliveries):
        checksums.start([file for delivery in deliveries for file in delivery.files])
    rows = [(d.table, [str(file) for file in d.files], d.rows, d.problems, d.unreadable) for d in deliveries]
    return pa.Table.from_pylist([dict(zip(_DELIVERIES.names, row, strict=True)) for row in rows], _DELIVERIES)


def stop_on(session: DuckDBPyConnection, deliveries: DuckDBPyRelation, faults: DuckDBPyRelation) -> pa.Table:
    """Ends the build with the readers' problems and the models' faults, if there are any."""
    lines = [line for (problems,) in deliveries.order("tabelle").select("probleme").fetchall() for line in problems]
    if found := [inputs.Fault(*row) for row in faults.select("tabelle, spalte, zeile, meldung").fetchall()]:
        lines += inputs.locate(session, *_folders(session), found)
    if lines or found:
        raise InputError(marked("\n".join(lines)))
    return pa.table({"freigegeben": [True]})


def regress(*tables: DuckDBPyRelation) -> pa.Table:
    """Takes the arguments of `regression.regress` as relations."""
    return regression.regress(*(table.to_arrow_table() for table in tables))


def write_results(session: DuckDBPyConnection, **tables: DuckDBPyRelation) -> pa.Table:
    with _reported():
        return pa.table({"datei": export.write(session, Path(_setting(session, "output")), tables)})


def _folders(session: DuckDBPyConnection) -> tuple[Path, Path, Path | None]:
    """Those of the input, for scratch files, and of the rules."""
    folder, output, rules = (_setting(session, name) for name in ("input", "output", "rules"))
    return Path(folder or DEMO_INPUT), Path(output), Path(rules) if rules else None


def _setting(session: DuckDBPyConnection, name: str) -> Any:
    return session.execute("select getvariable(?)", [name]).fetchall()[0][0]


def _notify(text: str) -> None:
    print(text, file=sys.stderr)


@contextmanager
def _reported() -> Iterator[None]:
    """dbt passes on only the text of a model's exception, so bad input is marked in that text."""
    try:
        yield
    except InputError as error:
        raise InputError(marked(str(error))) from None
