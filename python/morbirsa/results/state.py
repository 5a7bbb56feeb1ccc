"""Whether a database still holds the tables from which a result folder was written. `dbt build` updates it in place."""

from typing import Any

from duckdb import DuckDBPyConnection

# The settings alone may be newer, as after a build that could not read its input; no result rests on them then.
_CHANGED = """
    select 1 from morbirsa_baustand
    where
        veroeffentlicht is not null and (im_bau or stand is distinct from veroeffentlicht)
        and knoten not in ('model.morbirsa.einstellungen', 'model.morbirsa.ausgabe')
"""
_LOADED = (
    "select 1 from morbirsa_baustand where knoten = 'model.morbirsa.lieferungen' and (im_bau or stand is not null)"
)
_REFUSED = "select 1 from fehler_eingabe union all select 1 from fehler_besetzung"
_TRACKED = "select 1 from duckdb_tables() where table_name = 'morbirsa_baustand'"


def holds_run(con: DuckDBPyConnection, run: dict[str, Any]) -> bool:
    """`run` is the folder's run.json. macros/stand/baustand.sql describes the table that this reads."""

    def finds(query: str) -> bool:
        return bool(con.execute(query).fetchall())

    if run["format_version"] == 1:
        return not (finds(_TRACKED) and finds(_LOADED)) and not finds(_REFUSED)
    published = dict(con.execute("select datei, sha256 from ergebnisdateien").fetchall())
    return published == run["results"] and not finds(_CHANGED)
