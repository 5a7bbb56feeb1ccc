"""run.json: what a result folder holds and how it came about."""

import json
from importlib.metadata import version
from pathlib import Path, PureWindowsPath
from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from morbirsa.digest import sha256
from morbirsa.errors import InputError
from morbirsa.results import inputs

FILE = "run.json"
DATABASE = "morbirsa.duckdb"
FORMAT_VERSION = 3
READABLE_FORMATS = (1, 2, 3)


def describe(session: DuckDBPyConnection, files: list[Path], output: Path | None = None) -> dict[str, Any]:
    """The database is named by its whole path unless it lies in `output`, so that the folder can move."""

    def rows(query: str) -> list[dict[str, Any]]:
        return list(session.sql(query).to_arrow_table().to_pylist())

    file = database_file(session)
    beside = file and (output is None or file.parent.resolve() == output.resolve())
    return {
        "format_version": FORMAT_VERSION,
        "version": version("morbirsa"),
        "duckdb_version": version("duckdb"),
        "year": rows("select jahr from regel")[0]["jahr"],
        "laeufe": [row["lauf"] for row in rows("select lauf from laeufe order by all")],
        "variante": rows("select variante from einstellungen")[0]["variante"],
        "rule_overrides": rows("select * from eigene_regeln order by all"),
        "inputs": inputs.described(session),
        "input_relations": rows(
            'select tabelle as "table", relation from lieferungen where relation is not null order by all'
        ),
        "database": {
            "file": file and (file.name if beside else str(file)),
            "schema": rows("select current_schema() as name")[0]["name"],
        },
        "results": {file.name: sha256(file) for file in sorted(files)},
        "stage_seconds": {},
    }


def database_file(session: DuckDBPyConnection) -> Path | None:
    """None for a database in memory."""
    [(path,)] = session.sql("select path from duckdb_databases() where database_name = current_database()").fetchall()
    return Path(path).absolute() if path else None


def database(folder: Path, record: dict[str, Any]) -> tuple[Path, str]:
    """The file and the schema of a run's tables."""
    place = record.get("database", {"file": DATABASE, "schema": "main"})  # Format 1 has no other.
    file = folder / (place["file"] or DATABASE)
    archived = folder / PureWindowsPath(file).name  # which takes either separator
    return archived if archived.is_file() and not file.is_file() else file, place["schema"]


def broken_identities(identitaeten: DuckDBPyRelation) -> list[str]:
    return sorted(name for name, breaches in identitaeten.fetchall() if breaches)


def write(folder: Path, record: dict[str, Any]) -> None:
    (folder / FILE).write_text(json.dumps(record, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def read(folder: Path) -> dict[str, Any]:
    try:
        record: dict[str, Any] = json.loads((folder / FILE).read_text(encoding="utf-8-sig"))
        found = record["format_version"]
        names = list(record["results"])
    except FileNotFoundError:
        raise InputError(f"{folder} is not a result folder: it has no {FILE}.") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{folder / FILE} is damaged or was not written by morbirsa.") from None
    if found not in READABLE_FORMATS:
        raise InputError(f"{folder} has result format {found}; this morbirsa reads formats 1 to {FORMAT_VERSION}.")
    if any(Path(name).name != name for name in names):
        raise InputError(f"{folder / FILE} lists a file outside its folder.")
    return record
