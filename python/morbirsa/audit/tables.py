"""Compares two tables as multisets of rows."""

import glob
from pathlib import Path

from duckdb import DuckDBPyConnection, DuckDBPyRelation


def mismatch(con: DuckDBPyConnection, a: DuckDBPyRelation, b: DuckDBPyRelation, names: tuple[str, str]) -> str | None:
    """How they differ, or None."""
    if a.columns != b.columns:
        return "the columns differ"
    counts = con.sql(
        "select (select count(*) from (from a except all from b)), (select count(*) from (from b except all from a))"
    )
    only_a, only_b = counts.fetchall()[0]
    return f"{only_a:,} rows only in {names[0]}, {only_b:,} only in {names[1]}" if only_a or only_b else None


def literal(file: Path) -> str:
    """The path in a form that DuckDB does not take as a pattern."""
    return glob.escape(str(file))
