"""Stores the diagnoses and prescriptions of a text delivery with a number in place of each pseudonym.

The pseudonyms of the master data are numbered in their order. A row finds its number by comparing the whole text, so
two persons never share one, and a row whose pseudonym has no number keeps the text. For `sa600` the schema then holds

    _sa600_zeilen  the stored rows
    _sa600         those rows with `pseudonym_nr`, or 0, and `pseudonym_text`, or '' (see macros/projekt/kompakt.sql)
    sa600          the rows as the contract has them

Without numbers, `_sa600` shows `sa600` in that form, and the view of the numbers, `_pseudonyme`, is empty.
No view names the database, since its file may get another name.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from duckdb import DuckDBPyConnection

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.sql import qualified
from morbirsa.inputs.tables import Table

MASTER_DATA = ("sa100", "sa110", "sa111", "berichtigte_stammsaetze")
NUMBERED = ("sa400", "sa500", "sa600")
COMPACT, ROWS = "_{}", "_{}_zeilen"
PSEUDONYMS = "_pseudonyme"
_NOBODY = "select 0 as pseudonym_nr, '' as pseudonym where false"  # DuckDB plans no join with that.


def applies(parts: Mapping[str, list[Part]]) -> bool:
    """To all of the tables or none, since the models find a person in one way only. Parquet may be read in place."""
    given = [[part for name in names for part in parts.get(name, [])] for names in (MASTER_DATA, NUMBERED)]
    return all(some and not any(part.typed for part in some) for some in given)


def pseudonyms(master_data: list[str]) -> str:
    """The query that numbers the pseudonyms of these relations."""
    rows = " union all ".join(f"select pseudonym from {each}" for each in master_data) or _NOBODY
    return (
        "select (row_number() over (order by pseudonym asc))::integer as pseudonym_nr, pseudonym "
        f"from (select distinct pseudonym from ({rows}) where pseudonym is not null)"
    )


@contextmanager
def numbered(cursor: DuckDBPyConnection, query: str, numbers: str) -> Iterator[str]:
    """The query with numbers. DuckDB takes a text file for a few rows, and would hold it all in the join's table."""
    [(before,)] = cursor.execute("select current_setting('disabled_optimizers')").fetchall()
    cursor.execute("set disabled_optimizers = ?", [f"{before},build_side_probe_side".lstrip(",")])
    try:
        yield f"""
            select zeilen.* replace (if(pseudonym_nr is null, zeilen.pseudonym, null) as pseudonym),
                coalesce(pseudonym_nr, 0) as pseudonym_nr
            from ({query}) as zeilen left join {numbers} as nummern on zeilen.pseudonym = nummern.pseudonym
        """
    finally:
        cursor.execute("set disabled_optimizers = ?", [before])


def without_numbers(relation: str) -> str:
    """The compact form of rows that hold their pseudonyms."""
    return f"select * exclude (pseudonym), 0 as pseudonym_nr, pseudonym as pseudonym_text from {relation}"


def new_pseudonyms(database: str, schema: str, numbers: str | None) -> list[str]:
    """The statements that put the table `numbers`, or none, in the place of the earlier one."""
    name = ROWS.format("pseudonyme")
    view = f"create or replace view {qualified(database, schema, PSEUDONYMS)} as"
    new = [f"alter table {numbers} rename to {name}", f"{view} from {qualified(schema, name)}"]
    return [f"drop table if exists {qualified(database, schema, name)}", *(new if numbers else [f"{view} {_NOBODY}"])]


def with_views(definition: list[str], database: str, schema: str, table: Table, *, with_numbers: bool) -> list[str]:
    """The statements that define one of the tables, and then its views."""
    statements = [f"drop table if exists {qualified(database, schema, ROWS.format(table.name))}", *definition]
    compact = f"create or replace view {qualified(database, schema, COMPACT.format(table.name))} as"
    if not with_numbers:
        return [*statements, f"{compact} {without_numbers(qualified(schema, table.name))}"]
    rows, columns = qualified(schema, ROWS.format(table.name)), ", ".join(table.columns)
    known = f"(select * exclude (pseudonym) from {rows}) join {qualified(schema, PSEUDONYMS)} using (pseudonym_nr)"
    return [
        *statements,
        f"{compact} select * exclude (pseudonym), coalesce(pseudonym, '') as pseudonym_text from {rows}",
        # As a union, so that a filter on the pseudonym is applied once per person and not per row.
        f"create view {qualified(database, schema, table.name)} as "
        f"select {columns} from {known} union all select {columns} from {rows} where pseudonym_nr = 0",
    ]
