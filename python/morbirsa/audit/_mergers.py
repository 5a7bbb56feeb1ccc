"""Amounts and items of two runs under common Kassen: one that has merged in either run counts with its successor."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path

from morbirsa.audit.amounts import EXACT, amount
from morbirsa.audit.database import Row, connect, query
from morbirsa.queries import rows

Key = tuple[str, str, str, int, str]  # table, Lauf, Kasse, month or 0, position
Successors = dict[tuple[str, str], str]  # by Lauf and merged Kasse


def successors_in(output: Path, memory: str | None) -> Successors:
    with connect(output, memory) as con:
        found = rows(con, "from kassen_je_lauf where gemeldet != betriebsnummer")
    return {(row["lauf"], row["gemeldet"]): row["betriebsnummer"] for row in found}


def successor(lauf: str, kasse: str, successors: Successors) -> str:
    """A successor in the one run may have a successor in the other."""
    kasse = successors.get((lauf, kasse), kasse)
    return successors.get((lauf, kasse), kasse)


def _merged(key: Key, successors: Successors) -> Key:
    return key[0], key[1], successor(key[1], key[2], successors), key[3], key[4]


def summed(amounts: dict[Key, Decimal], successors: Successors) -> dict[Key, Decimal]:
    sums: dict[Key, Decimal] = defaultdict(Decimal)
    for key, value in amounts.items():
        sums[_merged(key, successors)] += value
    return dict(sums)


def items_of(output: Path, successors: Successors, memory: str | None) -> dict[Key, dict[str, Row]]:
    """Those of merged Kassen are added up, at their mean rate."""
    items: dict[Key, dict[str, Row]] = defaultdict(dict)
    with connect(output, memory) as con:
        for row in query(con, "posten", lauf=None, kasse=None):
            key = (row["tabelle"], row["lauf"], row["betriebsnummer"], row["monat"], row["position"])
            own = items[_merged(key, successors)]
            if (other := own.setdefault(row["posten"], row)) is not row and (count := other["menge"] + row["menge"]):
                mean = EXACT.divide(amount(other) + amount(row), count)
                own[row["posten"]] = row | {"menge": count, "satz": mean, "faktor": 1, "teiler": 1}
    return items
