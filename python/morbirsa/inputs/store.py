"""The database table into which the files of a person-level table are parsed, and which then becomes that table.

By way of scratch files, as for the small tables, loading takes half as long again.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from duckdb import DuckDBPyConnection

from morbirsa.inputs.sql import identifier, qualified
from morbirsa.inputs.tables import TABLES, Table


class Store:
    def __init__(self, database: str, schema: str, table: Table) -> None:
        self._table, self._schema = table, qualified(database, schema)
        self.name = qualified(database, schema, f"_{table.name}_gelesen")
        self._numbers = count()
        self._created = False
        self._notes = {"_part": "integer", "_row": "bigint", "_keyed": "boolean"} | {
            f"_short_{name}": "varchar" for name, column in table.columns.items() if column.kind.padded
        }

    def add(self, cursor: DuckDBPyConnection, query: str) -> tuple[int, int]:
        """The number of the new part, and its rows. A query that fails adds nothing."""
        if not self._created:
            types = {name: column.kind.type for name, column in self._table.columns.items()} | self._notes
            columns = ", ".join(f"{name} {kind}" for name, kind in types.items())
            cursor.execute(
                f"create schema if not exists {self._schema}; create or replace table {self.name} ({columns})"
            )
            self._created = True
        number = next(self._numbers)
        added = cursor.execute(f"insert into {self.name} by name select *, {number} as _part from ({query})")
        return number, added.fetchall()[0][0]

    def rows(self, parts: list[int]) -> str:
        return f"(from {self.name} where _part in ({', '.join(map(str, parts))}))"

    def becomes_table(self) -> list[str]:
        return [
            *(f"alter table {self.name} drop column {name}" for name in self._notes),
            f"alter table {self.name} rename to {identifier(self._table.name)}",
        ]


@contextmanager
def stores(con: DuckDBPyConnection, database: str, schema: str) -> Iterator[dict[str, Store]]:
    """One per person-level table. Those that have not become a table are removed, also those that a crash has left."""
    asked = "select count(*) from duckdb_schemas() where database_name = ? and lower(schema_name) = lower(?)"
    new = con.execute(asked, [database, schema]).fetchall() == [(0,)]
    opened = {name: Store(database, schema, table) for name, table in TABLES.items() if table.person_level}
    try:
        yield opened
    except BaseException:
        if new:
            con.execute(f"drop schema if exists {qualified(database, schema)} cascade")
        raise
    finally:
        con.execute(";".join(f"drop table if exists {store.name}" for store in opened.values()))
