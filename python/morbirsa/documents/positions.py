"""The names of the positions of `zuweisungen`, in the order of VB X, from the seed `positionen`."""

import csv
from collections.abc import Iterable

from morbirsa.queries import POSITIONS

_ROWS = sorted(csv.DictReader(POSITIONS.read_text(encoding="utf-8").splitlines()), key=lambda row: int(row["folge"]))
LABELS = {row["position"]: row["bezeichnung"] for row in _ROWS if row["art"] == "betrag"}
SUBTOTALS = {row["position"]: row["teil_von"] for row in _ROWS if row["teil_von"]}


def ordered(positions: Iterable[str]) -> list[str]:
    """Positions that VB X does not list come last."""
    present = set(positions)
    return [position for position in LABELS if position in present] + sorted(present - LABELS.keys())


def section(position: str, bescheid: str) -> str:
    """Where a line of a Bescheid of the kind `jahr`, `tag` or `monat` is laid down."""
    own = [row for row in _ROWS if row["position"] == position and bescheid in row["bescheid"].split()]
    if own and (bescheid == "jahr" or own[0]["art"] != "betrag"):
        return own[0]["quelle"]
    if bescheid == "jahr":
        return "VB X"
    return f"VB {'F' if bescheid == 'monat' else 'H'}.{1 if position.startswith('angleichungsfaktor') else 2}"
