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
