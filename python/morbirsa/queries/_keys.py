"""The keys of notes and items. Result formats 1 and 2 hold only the English, from which the keys are read back here."""

import re
from functools import cache
from string import Formatter
from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from morbirsa._seeds import WORDINGS

LEFT_OUT = {key for key in WORDINGS if key.startswith("fehlende_position_")}
NO_WHOLE_SETTLEMENT = {"erstmeldung", "jahr_unvollstaendig", "nur_gruppen", "vorausschau"}


def keyed(row: dict[str, Any]) -> dict[str, Any]:
    """A row that has a `hinweis` or a `posten` gets the `schluessel` and `argumente` that it lacks."""
    if "schluessel" in row:
        return row
    if "hinweis" in row:
        return row | _recovered(row["hinweis"], "hinweis")
    if "posten" in row:
        of_rate = row.get("tabelle") == "grundlagenbescheide"
        return row | _recovered(row["posten"], "satzposten" if of_rate else "posten")
    return row


def keyed_items(con: DuckDBPyConnection, items: DuckDBPyRelation, column: str) -> DuckDBPyRelation:
    """Gives `schluessel` to items that are too many to read one by one. `column` has their English."""
    if "schluessel" in items.columns:
        return items
    labels = [label for (label,) in items.select(column).distinct().fetchall()]
    keys = [_recovered(label, "posten")["schluessel"] for label in labels]
    known = con.sql(f"select unnest(?::text[]) as {column}, unnest(?::text[]) as schluessel", params=[labels, keys])
    return items.join(known, column)


def _recovered(text: str, art: str) -> dict[str, Any]:
    for pattern, key in _patterns(art):
        if found := pattern.fullmatch(text):
            return {"schluessel": key, "argumente": [value for _, value in sorted(found.groupdict().items())]}
    return {"schluessel": None, "argumente": []}


@cache
def _patterns(art: str) -> list[tuple[re.Pattern[str], str]]:
    """The longest wording first, so that one that is only a placeholder takes what no other fits."""
    wordings = [
        (english, key)
        for key, row in WORDINGS.items()
        for english in (row["englisch"], row["englisch_frueher"])
        if english and row["art"] == art
    ]
    wordings.sort(key=lambda each: sum(len(words) for words, *_ in Formatter().parse(each[0])), reverse=True)
    return [(re.compile(_pattern(english), re.DOTALL), key) for english, key in wordings]


def _pattern(wording: str) -> str:
    parts = Formatter().parse(wording)
    return "".join(re.escape(words) + (f"(?P<_{place}>.*?)" if place else "") for words, place, _, _ in parts)


def has_table(con: DuckDBPyConnection, name: str) -> bool:
    """An earlier format lacks the later tables."""
    here = "database_name = current_database() and schema_name = current_schema()"
    return bool(con.execute(f"from duckdb_tables() where {here} and table_name = ?", [name]).fetchall())
