"""The database table into which the files of a person-level table are parsed, and which then becomes that table.

By way of scratch files, as for the small tables, loading takes half as long again.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import count

from duckdb import DuckDBPyConnection

from morbirsa.inputs import _numbering
from morbirsa.inputs.sql import identifier, qualified
from morbirsa.inputs.tables import TABLES, Table

_UNFINISHED = "_{}_gelesen"
_NEW_PSEUDONYMS = _UNFINISHED.format("pseudonyme")


class Store:
    def __init__(self, database: str, schema: str, table: Table) -> None:
        self._table, self._schema = table, qualified(database, schema)
        self.name = qualified(database, schema, _UNFINISHED.format(table.name))
        self._numbers = count()
        self._notes: set[str] = set()  # The columns that serve only the reading.
        self._pseudonyms: str | None = None  # The table of their numbers, if the rows are to hold those.

    def add(self, cursor: DuckDBPyConnection, query: str, notes: Iterable[str] = ()) -> tuple[int, int]:
        """The number of the new part, and its rows. A query that fails adds nothing. `notes` are columns of text."""
        if not self._notes:
            types = {name: column.kind.type for name, column in self._table.columns.items()}
            types |= {"pseudonym_nr": "integer"} if self._pseudonyms else {}
            columns = ", ".join(f"{name} {kind}" for name, kind in types.items())
            cursor.execute(
                f"create schema if not exists {self._schema}; "
                f"create or replace table {self.name} ({columns}, _part integer)"
            )
            self._notes.add("_part")
        for name in sorted(set(notes) - self._notes):
            cursor.execute(f"alter table {self.name} add column {name} varchar")
            self._notes.add(name)
        number = next(self._numbers)
        with _numbering.numbered(cursor, query, self._pseudonyms) if self._pseudonyms else nullcontext(query) as rows:
            added = cursor.execute(f"insert into {self.name} by name select *, {number} as _part from ({rows})")
            return number, added.fetchall()[0][0]

    def rows(self, parts: list[int]) -> str:
        """Where they are numbered, their `pseudonym` serves only to compare them."""
        columns = "* replace ((pseudonym_nr, pseudonym) as pseudonym)" if self._pseudonyms else "*"
        return f"(select {columns} from {self.name} where _part in ({', '.join(map(str, parts))}))"

    def _remove(self, cursor: DuckDBPyConnection, part: int) -> None:
        cursor.execute(f"delete from {self.name} where _part = {part}")

    def becomes_table(self) -> list[str]:
        name = _numbering.ROWS.format(self._table.name) if self._pseudonyms else self._table.name
        return [
            *(f"alter table {self.name} drop column {note}" for note in sorted(self._notes)),
            f"alter table {self.name} rename to {identifier(name)}",
        ]


@contextmanager
def stores(con: DuckDBPyConnection, database: str, schema: str) -> Iterator[dict[str, Store]]:
    """One per person-level table without a key. Those that have not become a table are removed, also after a crash."""
    asked = "select count(*) from duckdb_schemas() where database_name = ? and lower(schema_name) = lower(?)"
    new = con.execute(asked, [database, schema]).fetchall() == [(0,)]
    opened = {
        name: Store(database, schema, table) for name, table in TABLES.items() if table.person_level and not table.key
    }
    try:
        yield opened
    except BaseException:
        if new:
            con.execute(f"drop schema if exists {qualified(database, schema)} cascade")
        raise
    finally:
        names = [*(store.name for store in opened.values()), qualified(database, schema, _NEW_PSEUDONYMS)]
        con.execute(";".join(f"drop table if exists {name}" for name in names))
