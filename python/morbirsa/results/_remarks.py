"""A run's notes and findings, as the lines that are printed."""

from collections.abc import Container

from duckdb import DuckDBPyConnection

from morbirsa.queries import query
from morbirsa.terminal import printable


def lines(con: DuckDBPyConnection, *, only_warnings: bool, only_notes: Container[str] | None = None) -> list[str]:
    """`only_notes` are keys of the seed `wortlaute`."""
    notes = sorted(
        f"Note ({row['laeufe']}): {row['hinweis']}"
        for row in query(con, "hinweise_aller_laeufe")
        if only_notes is None or row["schluessel"] in only_notes
    )
    findings = [row["zeile"] for row in query(con, "meldungen") if row["warnung"] or not only_warnings]
    return [printable(line) for line in notes + findings]
