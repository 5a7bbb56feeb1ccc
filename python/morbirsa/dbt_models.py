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

_DELIVERIES = pa.schema([("tabelle", pa.string()), ("dateien", pa.list_(pa.string())), ("zeilen", pa.int64())])


def load_input(session: DuckDBPyConnection) -> pa.Table:
    """Reads the input folder. Without one, the build runs on synthetic demo data."""
    folder, rules = _setting(session, "input"), _setting(session, "rules")
    with _reported():
        if not folder:
            _notify(f"No var `input`: running on the synthetic, illustrative data in {DEMO_INPUT}.")
            if not DEMO_INPUT.exists():
                generate(DEMO_INPUT, DEMO_INSURED, seed=1)
        deliveries = inputs.load(
            session.cursor(),
            Path(folder or DEMO_INPUT),
            Path(_setting(session, "output")),
            Path(rules) if rules else None,
            _notify,
        )
    checksums.start([file for delivery in deliveries for file in delivery.files])
    rows = [{"tabelle": d.table, "dateien": [str(file) for file in d.files], "zeilen": d.rows} for d in deliveries]
    return pa.Table.from_pylist(rows, _DELIVERIES)


def regress(*tables: DuckDBPyRelation) -> pa.Table:
    """Takes the arguments of `regression.regress` as relations."""
    return regression.regress(*(table.to_arrow_table() for table in tables))


def write_results(session: DuckDBPyConnection, **tables: DuckDBPyRelation) -> pa.Table:
    with _reported():
        return pa.table({"datei": export.write(session, Path(_setting(session, "output")), tables)})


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
