"""run.json: what a result folder holds and how it came about."""

import json
from importlib.metadata import version
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from morbirsa.errors import InputError
from morbirsa.results import checksums

FILE = "run.json"
DATABASE = "morbirsa.duckdb"
FORMAT_VERSION = 1


def describe(session: DuckDBPyConnection, files: list[Path]) -> dict[str, Any]:
    def rows(query: str) -> list[dict[str, Any]]:
        return list(session.sql(query).to_arrow_table().to_pylist())

    return {
        "format_version": FORMAT_VERSION,
        "version": version("morbirsa"),
        "year": rows("select jahr from regel")[0]["jahr"],
        "laeufe": [row["lauf"] for row in rows("select lauf from laeufe order by all")],
        "rule_overrides": rows("select * from eigene_regeln order by all"),
        "inputs": [
            {"table": row["tabelle"], "file": row["datei"], "sha256": checksums.of_input(Path(row["datei"]))}
            for row in rows("select tabelle, unnest(dateien) as datei from lieferungen order by all")
        ],
        "results": {file.name: checksums.sha256(file) for file in sorted(files)},
        "stage_seconds": {},
    }


def write(folder: Path, record: dict[str, Any]) -> None:
    (folder / FILE).write_text(json.dumps(record, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def read(folder: Path) -> dict[str, Any]:
    try:
        record: dict[str, Any] = json.loads((folder / FILE).read_text(encoding="utf-8"))
        found = record["format_version"]
        names = list(record["results"])
    except FileNotFoundError:
        raise InputError(f"{folder} is not a result folder: it has no {FILE}.") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{folder / FILE} is damaged or was not written by morbirsa.") from None
    if found != FORMAT_VERSION:
        raise InputError(f"{folder} has result format {found}; this morbirsa reads format {FORMAT_VERSION}.")
    if any(Path(name).name != name for name in names):
        raise InputError(f"{folder / FILE} lists a file outside its folder.")
    return record
