"""What the dbt Python models call. They run from temporary files, so their logic lives in the installed package.

Where one of their small tables is not passed, it is that of the same name in the session's schema.
"""

import hashlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from morbirsa import _equations, code, inputs, regression, stopping
from morbirsa.digest import sha256
from morbirsa.errors import InputError, RunError, marked
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.loading import Fingerprint
from morbirsa.inputs.pseudonyms import without_pseudonyms
from morbirsa.inputs.sql import identifier, qualified
from morbirsa.inputs.tables import CONTRACT
from morbirsa.queries import rows
from morbirsa.results import export, folder, record
from morbirsa.results.inputs import refuse_changed
from morbirsa.synth import generate

DEMO_INPUT = Path("demo/input")
DEMO_INSURED = 20_000

_TEXT, _TEXTS = pa.string(), pa.list_(pa.string())
_FINDING = {"grund": _TEXT, "folge": _TEXT, "anzahl": pa.int64(), "warnung": pa.bool_(), "betriebsnummer": _TEXT}
_FINGERPRINT = {"file": _TEXT, "relative": _TEXT, "sha256": _TEXT, "stamp": _TEXT, "mapping": _TEXT}
_DELIVERIES = pa.schema(
    {
        "tabelle": _TEXT,
        "dateien": _TEXTS,
        "relation": _TEXT,
        "zeilen": pa.int64(),
        "probleme": _TEXTS,
        "unlesbar": _TEXTS,
        "befunde": pa.list_(pa.struct(_FINDING)),
        "abdruecke": pa.list_(pa.struct(_FINGERPRINT)),
        "in_place": pa.bool_(),
        "herkunft": _TEXT,
        "programm": _TEXTS,
        "leser": _TEXT,
    }
)
_FILES = pa.schema({"datei": _TEXT, "sha256": _TEXT})


@dataclass(frozen=True)
class _Input:
    folder: Path | None
    scratch: Path
    rules: Path | None
    relations: dict[str, str]


def load_input(
    session: DuckDBPyConnection, einstellungen: DuckDBPyRelation | None = None, schema: str = "main"
) -> pa.Table:
    """Reads the input. A checkout that names none runs on synthetic demo data. `schema` is that of the models.

    Input with unreadable parts is loaded for the further checks only if the database is discarded on failure.
    """
    settings = _row(session, "einstellungen", einstellungen)
    program = code._python_files()
    reader = hashlib.sha256(repr([settings["eingabeschema"], *map(sha256, [CONTRACT, *program])]).encode()).hexdigest()
    _heed_ctrl_c()
    with _reported():
        if settings["synthetisch"]:
            _notify(f"No var `input`: running on the synthetic, illustrative data in {DEMO_INPUT}.")
            if not DEMO_INPUT.exists():
                generate(DEMO_INPUT, DEMO_INSURED, seed=1)
        source = _input(session, settings)
        disposable = os.environ.get("MORBIRSA_DISPOSABLE") == str(source.scratch)
        deliveries = inputs.load(
            session.cursor(),
            source.folder,
            source.scratch,
            source.rules,
            _notify,
            partly=disposable,
            relations=source.relations,
            schema=settings["eingabeschema"],
            earlier=_earlier(session, schema, reader),
        )
    values = [
        (
            d.table,
            [str(file) for file in d.files],
            d.relation,
            d.rows,
            d.problems,
            d.unreadable,
            [*map(vars, d.findings)],
            [_fingerprint(each, source) for each in d.fingerprints],
            d.in_place,
            d.origin,
            [*map(str, program)],
            reader,
        )
        for d in deliveries
    ]
    return pa.Table.from_pylist([dict(zip(_DELIVERIES.names, row, strict=True)) for row in values], _DELIVERIES)


def _earlier(session: DuckDBPyConnection, schema: str, reader: str) -> list[inputs.Delivery]:
    """What the same code has read into this database, if macros/stand/baustand.sql lets this build keep it."""
    own = "from duckdb_tables() where database_name = current_database() and schema_name = ? and table_name in ?"
    if len(session.execute(own, [schema, ["lieferungen", "morbirsa_baustand"]]).fetchall()) < 2:
        return []
    state = qualified(schema, "morbirsa_baustand")
    if not rows(session, f"from {state} where knoten = 'model.morbirsa.lieferungen' and grundlage is not null"):
        return []
    return [
        inputs.Delivery(
            row["tabelle"],
            tuple(map(Path, row["dateien"])),
            row["zeilen"],
            findings=tuple(Finding(**finding) for finding in row["befunde"]),
            in_place=row["in_place"],
            origin=row["herkunft"],
        )
        for row in rows(session, f"from {qualified(schema, 'lieferungen')}")
        if row.get("leser") == reader
    ]


def _fingerprint(read: Fingerprint, source: _Input) -> dict[str, str | None]:
    """The relative path is that below the input folder or that of the rules. Of an archive as input, it is the name."""
    given, rules = (root.resolve() if root else None for root in (source.folder, source.rules))
    root = next((root for root in (given, rules) if root and root in read.file.parents), read.file.parent)
    return vars(read) | {
        "file": str(read.file),
        "relative": read.file.relative_to(root).as_posix(),
        "mapping": ("mapping" if root == given else "regeln_mapping") if read.mapping else None,
    }


def stop_on(
    session: DuckDBPyConnection,
    deliveries: DuckDBPyRelation,
    faults: DuckDBPyRelation,
    einstellungen: DuckDBPyRelation | None = None,
) -> pa.Table:
    """Ends the build with the readers' problems and the models' faults, if there are any."""
    lines = [line for (problems,) in deliveries.order("tabelle").select("probleme").fetchall() for line in problems]
    if found := [inputs.Fault(*row) for row in faults.select("tabelle, spalte, zeile, meldung").fetchall()]:
        settings = _row(session, "einstellungen", einstellungen)
        source, found = _input(session, settings), without_pseudonyms(session, settings["eingabeschema"], found)
        _heed_ctrl_c()
        lines += inputs.locate(session, source.folder, source.scratch, source.rules, found, relations=source.relations)
    if lines or found:
        raise InputError(marked("\n".join(lines)))
    return pa.table({"freigegeben": [True]})


def regress(*tables: DuckDBPyRelation) -> pa.Table:
    """Takes the arguments of `regression.regress` as relations."""
    equations, *others = tables
    small = [table.to_arrow_table() for table in others]  # first, since a query ends the session's open reader
    with _reported():
        return regression.regress(_equations.reader(equations), *small)


def _fit(
    equations: DuckDBPyRelation, regressors: DuckDBPyRelation, hierarchy: DuckDBPyRelation | None = None
) -> pa.Table:
    """The last round of each fit that `regressors` lists, without standard errors."""
    listed, pairs = regressors.to_arrow_table(), None if hierarchy is None else hierarchy.to_arrow_table()
    with _reported():
        return regression._last_rounds(_equations.reader(equations), listed, pairs)


def write_results(
    session: DuckDBPyConnection,
    schema: str = "main",
    einstellungen: DuckDBPyRelation | None = None,
    ausgabe: DuckDBPyRelation | None = None,
    identitaeten: DuckDBPyRelation | None = None,
    **tables: DuckDBPyRelation,
) -> pa.Table:
    """Fails on a broken identity, also where no folder is named and so no file is written."""
    settings, target = _row(session, "einstellungen", einstellungen), _row(session, "ausgabe", ausgabe)
    _heed_ctrl_c()
    with _reported(), session.cursor() as cursor:
        cursor.execute(
            f"use {identifier(cursor.sql('select current_database()').fetchall()[0][0])}.{identifier(schema)}"
        )
        refuse_changed(cursor)
        if broken := record.broken_identities(session.table("identitaeten") if identitaeten is None else identitaeten):
            raise RunError(f"No results are published, as these identities do not hold: {', '.join(broken)}.")
        if settings["leer"] or not (target["output"] or target["bei_der_datenbank"]):
            return _FILES.empty_table()
        output = Path(target["output"]) if target["output"] else _beside_database(session)
        folder.keep_apart(output, *(Path(settings[name]) for name in ("input", "rules") if settings[name]))
        with stopping.cancellable(cursor):
            export.write(cursor, output, tables)
    written = record.read(output)["results"]
    return pa.table([list(written), list(written.values())], schema=_FILES)


def _row(session: DuckDBPyConnection, name: str, table: DuckDBPyRelation | None) -> dict[str, Any]:
    table = session.table(name) if table is None else table
    return dict(zip(table.columns, table.fetchall()[0], strict=True))


def _input(session: DuckDBPyConnection, settings: dict[str, Any]) -> _Input:
    """A model that `input_refs` names takes the place of the table of that name in `input_schema`."""
    named = DEMO_INPUT if settings["synthetisch"] else Path(settings["input"]) if settings["input"] else None
    relations = inputs.relations_in(session, settings["input_schema"]) if settings["input_schema"] else {}
    relations |= settings["input_refs"]
    if named is None and not relations:
        raise InputError("morbirsa has no input. Set the var input_schema, input_refs or input (docs/dbt.md).")
    return _Input(named, _beside_database(session), Path(settings["rules"]) if settings["rules"] else None, relations)


def _beside_database(session: DuckDBPyConnection) -> Path:
    """Health data are no safer anywhere else."""
    file = record.database_file(session)
    return file.parent if file else Path(tempfile.gettempdir())


def _heed_ctrl_c() -> None:
    from dbt_common.events.event_manager_client import get_event_manager

    if _on_event not in (events := get_event_manager()).callbacks:
        events.add_callback(_on_event)


def _on_event(event: Any) -> None:
    if event.info.name == "LogCancelLine":
        stopping.cancel()


def _notify(text: str) -> None:
    print(text, file=sys.stderr)


@contextmanager
def _reported() -> Iterator[None]:
    """dbt passes on only the text of a model's exception, so bad input is marked in that text."""
    try:
        yield
    except InputError as error:
        raise InputError(marked(str(error))) from None
