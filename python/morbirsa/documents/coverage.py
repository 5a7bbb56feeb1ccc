"""The report's Deckungsquoten: tables, charts and the heat map, with small cells suppressed."""

from collections import defaultdict
from collections.abc import Collection
from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa.documents.charts import Chart, Column, chart
from morbirsa.documents.rendering import Row, english, rows
from morbirsa.documents.suppression import hidden_parts, is_small, with_complements

_LAENDER = "SH HH NI HB NW HE RP BW BY SL BE BB MV SN ST TH"
_FLAT = Decimal("0.05")  # Percentage points
_SEXES = {"W": "female", "M": "male"}
_MOST_HMG = 10
_BY_AGE_AND_HMG = f"""
    select
        alter_von, alter_bis, least(anzahl_hmg, {_MOST_HMG}) as anzahl, sum(versichertentage) as tage,
        sum(vorhersage) / nullif(sum(guete_zellen.ausgaben), 0) as quote
    from guete_zellen
    inner join laeufe using (lauf_id)
    inner join gruppen on agg_id = gruppe_id
    where lauf = $lauf
    group by all order by all
"""


def _ages(group: Row) -> str:
    low, high = group["alter_von"], group["alter_bis"]
    if low is None:
        return ""
    return str(low) if low == high else f"{low}+" if high is None or high >= 120 else f"{low}-{high}"


def tables(
    con: DuckDBPyConnection,
    lauf: str,
    names: dict[str, str],
    hidden_kassen: Collection[str] = (),
    hidden_factors: Collection[str] = (),
) -> dict[str, list[Row]]:
    query = """
        select d.*, g.geschlecht, g.alter_von, g.alter_bis, r.risikofaktor
        from deckungsquoten as d
        left join gruppen as g on d.auspraegung = g.risikogruppe
        left join risikofaktoren as r on d.lauf = r.lauf and d.auspraegung = r.betriebsnummer
        where d.lauf = $lauf order by d.merkmal, length(d.auspraegung), d.auspraegung
    """
    laender = {f"{number:02}": land for number, land in enumerate(_LAENDER.split(), start=1)}
    found: dict[str, list[Row]] = defaultdict(list)
    for row in rows(con, query, lauf=lauf):
        key = row["auspraegung"]
        row["short"] = _short(row, laender)
        row["label"] = {
            "agg": f"{_SEXES.get(row['geschlecht'], key)} {row['short']}",
            "kasse": f"{key} {names.get(key)}",
        }.get(row["merkmal"], row["short"])
        found[row["merkmal"]].append(row)
    for table in found.values():
        hidden = hidden_parts({row["auspraegung"]: row["versichertentage"] for row in table})
        for row in table:
            kasse = row["auspraegung"] if row["merkmal"] == "kasse" else None
            row["hidden"] = row["auspraegung"] in hidden or kasse in hidden_kassen
            row["hidden_factor"] = row["hidden"] or kasse in hidden_factors
            if row["hidden_factor"]:
                row["risikofaktor"] = None
            if row["hidden"]:
                row |= dict.fromkeys(("versichertentage", "ausgaben", "deckung", "deckungsquote"))
    return dict(found)


def charts(coverage: dict[str, list[Row]]) -> list[Chart]:
    def of(title: str, table: list[Row]) -> Chart | None:
        values = [None if row["deckungsquote"] is None else row["deckungsquote"] * 100 for row in table]
        columns = [
            Column(row["short"], f"{row['label']}: {english(value, 1)} %", value)
            for row, value in zip(table, values, strict=True)
            if row["hidden"] or value is not None
        ]
        if all(value is None or abs(value - 100) < _FLAT for value in values):
            return None
        return chart(title, columns, base=100, least_span=4)

    ages = coverage.get("agg", [])
    drawn = [
        *(of(f"By age, {word}, %", [row for row in ages if row["geschlecht"] == sex]) for sex, word in _SEXES.items()),
        of("By number of HMG, %", coverage.get("anzahl_hmg", [])),
        of("By Land, %", coverage.get("land", [])),
        of("Survivors and the deceased, %", coverage.get("verstorben", [])),
        of("By class of spending (from, EUR), %", coverage.get("ausgabenklasse", [])),
        of("By class of Zuweisung (from, EUR), %", coverage.get("zuweisungsklasse", [])),
    ]
    return [each for each in drawn if each]


def _short(row: Row, laender: dict[str, str]) -> str:
    key: str = row["auspraegung"]
    if row["merkmal"] in ("ausgabenklasse", "zuweisungsklasse"):
        return english(int(key))
    words = {
        "agg": _ages(row),
        "land": laender.get(key, "unknown"),
        "verstorben": "deceased" if key == "1" else "survivors",
    }
    return words.get(row["merkmal"], key)


def kassen(coverage: dict[str, list[Row]]) -> list[Row]:
    """From the highest Deckungsquote down, each with its bar in per cent of the longest. Suppressed ones come last."""
    ranked = sorted(
        coverage.get("kasse", []), key=lambda row: (row["deckungsquote"] is None, -(row["deckungsquote"] or 0))
    )
    gaps = [None if row["deckungsquote"] is None else row["deckungsquote"] - 1 for row in ranked]
    longest = max([Decimal("0.02"), *(abs(gap) for gap in gaps if gap)])
    return [
        row
        | {"bar": round(100 * (gap or 0) / longest), "rank": None, "surplus": None}
        | ({} if gap is None else {"rank": rank, "surplus": row["deckung"] - row["ausgaben"]})
        for rank, (row, gap) in enumerate(zip(ranked, gaps, strict=True), 1)
    ]


def heat_map(con: DuckDBPyConnection, lauf: str) -> Row | None:
    """The Deckungsquote by age and number of HMG. A cell's value is None where it is suppressed."""
    cells = {(_ages(row), str(row["anzahl"])): row for row in rows(con, _BY_AGE_AND_HMG, lauf=lauf)}
    days = {cell: Decimal(row["tage"]) for cell, row in cells.items()}
    hidden = with_complements(days, {cell for cell, row in cells.items() if is_small(row["tage"])})
    if len(hidden) == len(cells):
        return None
    return {
        "ages": list(dict.fromkeys(age for age, _ in cells)),
        "counts": {str(count): f"{count}{'+' * (count == _MOST_HMG)}" for count in range(_MOST_HMG + 1)},
        "cells": {cell: None if cell in hidden else row["quote"] for cell, row in cells.items()},
    }
