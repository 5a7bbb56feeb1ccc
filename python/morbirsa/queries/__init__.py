"""The selects by which the commands read a result database. The logic is in its views, models/12_befunde/erklaerungen.

A database of result format 1 lacks those views. For it, the file of the same name in `format_1/` gives the same rows
from its tables. That folder is frozen, as the format is.
"""

import glob
from importlib.resources import files
from typing import Any, TypeAlias

from duckdb import DuckDBPyConnection

from morbirsa.project import PROJECT
from morbirsa.queries._keys import keyed

Row: TypeAlias = dict[str, Any]

POSITIONS = PROJECT / "seeds" / "positionen.csv"

_HAS_VIEWS = """
    select 1 from duckdb_views()
    where database_name = current_database() and schema_name = current_schema() and view_name = 'erklaerung_laeufe'
"""


def query(con: DuckDBPyConnection, name: str, **values: Any) -> list[Row]:
    """Runs the file `name`. A query that names no person is about all of them, or those of `person.restrict_to`."""
    text = statement(con, name)
    if "$positionen" in text:
        values["positionen"] = glob.escape(str(POSITIONS))
    return [keyed(row) for row in rows(con, text, **values)]


def statement(con: DuckDBPyConnection, name: str) -> str:
    current, frozen = (files(__package__).joinpath(*folder, f"{name}.sql") for folder in ([], ["format_1"]))
    return (frozen if frozen.is_file() and not rows(con, _HAS_VIEWS) else current).read_text(encoding="utf-8")


def group_names(con: DuckDBPyConnection) -> dict[str, str]:
    return {row["risikogruppe"]: row["bezeichnung"] for row in query(con, "namen")}


def rows(con: DuckDBPyConnection, query: str, **parameters: Any) -> list[Row]:
    result = con.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
