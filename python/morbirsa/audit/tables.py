"""Compares two tables as multisets of rows."""

import glob
from pathlib import Path

from duckdb import DuckDBPyConnection, DuckDBPyRelation


def mismatch(con: DuckDBPyConnection, a: DuckDBPyRelation, b: DuckDBPyRelation, names: tuple[str, str]) -> str | None:
    """How they differ, or None.

    One pass over each sums the rows' hashes in 65,536 buckets. Only the rows of buckets that differ are held in memory.
    """
    if a.columns != b.columns:
        return "the columns differ"
    query = """
        with eimer as not materialized (
            select *, hash(hash(zeile)) as streuwert, streuwert >> 48 as eimer
            from (select a as zeile, 1 as seite from a union all select b, -1 from b)
        ),
        ungleich as materialized (
            select eimer from eimer group by eimer having sum(seite) != 0 or sum(seite * streuwert::hugeint) != 0
        )
        select sum(mehr) filter (mehr > 0), -sum(mehr) filter (mehr < 0)
        from (select sum(seite) as mehr from eimer where eimer in (from ungleich) group by zeile)
    """
    only_a, only_b = (count or 0 for count in con.sql(query).fetchall()[0])
    return f"{only_a:,} rows only in {names[0]}, {only_b:,} only in {names[1]}" if only_a or only_b else None


def read(con: DuckDBPyConnection, file: Path) -> DuckDBPyRelation:
    return con.read_parquet(literal(file), hive_partitioning=False)  # A folder named `lauf=JA` adds no column.


def literal(file: Path) -> str:
    """The path in a form that DuckDB does not take as a pattern."""
    return glob.escape(str(file))
