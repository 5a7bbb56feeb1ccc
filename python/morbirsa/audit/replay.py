"""Runs the SQL that a run kept of its grouping on other people, in temporary tables beside the run's own."""

import re
from collections.abc import Iterable, Mapping

from duckdb import DuckDBPyConnection

from morbirsa.inputs import _numbering
from morbirsa.inputs.sql import identifier, qualified
from morbirsa.queries import rows

_RELATION = re.compile(r'(?:"(?:[^"]|"")+"\.)?"([^"]+)"\."(\w+)"(?!\.)')
_KEPT = """
    from duckdb_tables()
    where (database_name, schema_name, table_name) = (current_database(), current_schema(), 'morbirsa_abfragen')
"""


def has_queries(con: DuckDBPyConnection) -> bool:
    return bool(rows(con, _KEPT))


class Replay:
    """A replayed model is a temporary relation of its name, and so hides the run's own from the session."""

    def __init__(self, con: DuckDBPyConnection, sources: Mapping[str, str]) -> None:
        """`sources` has a query for each input table that is replaced; it becomes the view `eingabe_` + its name."""
        self._con = con
        self._models = {(row["schema"], row["modell"]): row for row in rows(con, "from morbirsa_abfragen")}
        [(self._schema, eingabe)] = con.execute("select current_schema(), eingabeschema from einstellungen").fetchall()
        self._places: dict[tuple[str, str], str] = {}
        for name, query in sources.items():
            self._create((eingabe, name), f"eingabe_{name}", "view", query)
            if name in _numbering.NUMBERED:
                compact = _numbering.without_numbers(self._places[eingabe, name])
                self._create((eingabe, _numbering.COMPACT.format(name)), f"kompakt_{name}", "view", compact)

    def replace(self, model: str, query: str) -> None:
        self._create((self._schema, model), model, "table", query)

    def build(self, models: Iterable[str]) -> None:
        for model in models:
            self._place((self._schema, model))

    def _place(self, key: tuple[str, str]) -> str:
        """Of the run's other tables, those about persons are taken as empty: their numbers mean other people."""
        if key not in self._places:
            if model := self._models.get(key):
                query = _RELATION.sub(lambda found: self._place((found[1], found[2])), model["abfrage"])
                self._create(key, key[1], "view" if model["sicht"] else "table", query)
            else:
                own = qualified(*key)
                personal = {"pseudonym", "pseudonym_nr", "person_id"} & set(self._con.sql(f"from {own}").columns)
                self._places[key] = own
                if personal:
                    self._create(key, "_".join(["leer", *key]), "table", f"from {own} where false")
        return self._places[key]

    def _create(self, key: tuple[str, str], name: str, form: str, query: str) -> None:
        self._con.execute(f"create temp {form} {identifier(name)} as {query}")
        self._places[key] = f"temp.main.{identifier(name)}"
