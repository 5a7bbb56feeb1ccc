"""A run's notes and findings, as the lines that are printed."""

from collections.abc import Container

from duckdb import DuckDBPyConnection

from morbirsa.queries import query
from morbirsa.terminal import printable


def lines(
    con: DuckDBPyConnection, *, only_warnings: bool, only_notes: Container[str] | None = None, most: int | None = None
) -> list[str]:
    """`only_notes` are keys of the seed `wortlaute`.

    Only the `most` weightiest findings of plausibility checks are shown. The others are facts, and never left out.
    """
    notes = sorted(
        f"Note ({row['laeufe']}): {row['hinweis']}"
        for row in query(con, "hinweise_aller_laeufe")
        if only_notes is None or row["schluessel"] in only_notes
    )
    found = [row for row in query(con, "meldungen") if row["warnung"] or not only_warnings]
    further = [row for row in found if row.get("pruefung")][most:] if most else []
    findings = [row["zeile"] for row in found if row not in further]
    if further:
        findings.append(f"Further plausibility warnings ({len(further)}) are in report.html and the table warnungen.")
    return [printable(line) for line in notes + findings]
