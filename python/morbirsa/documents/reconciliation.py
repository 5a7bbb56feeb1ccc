"""What `morbirsa bescheid --official` finds over all its Bescheide, and prints."""

from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa.documents import causes, official
from morbirsa.documents.bescheid import EUROS, RATE, Bescheid
from morbirsa.documents.causes import Cause, Value
from morbirsa.documents.official import Comparison
from morbirsa.documents.rendering import english
from morbirsa.queries import Row

_LISTED_CAUSES = 5
_LISTED_VALUES = 20


class Reconciliation:
    def __init__(self, con: DuckDBPyConnection, figures: list[Row], known: list[Row], chosen: list[Row]) -> None:
        self._con, self._assigned = con, official.assign(figures, known, chosen)
        self._unused = len(figures) - len({id(figure) for own in self._assigned.values() for figure in own})
        self._values: dict[str, list[Value]] = {}
        self._explained: list[str] = []
        self._lines: list[str] = []
        self._compared = 0

    def add(self, one: Bescheid) -> tuple[list[Comparison], list[Cause]]:
        figures, whose = self._assigned[one.lauf, one.betriebsnummer], f"{one.lauf} {one.betriebsnummer}"
        if one.lauf not in self._values:
            self._values[one.lauf] = causes.values(self._con, one.lauf, figures)
        lines = official.compare(one, figures)
        found = causes.causes(self._con, one, figures, self._values[one.lauf], lines) if figures else []
        self._compared += len(lines)
        self._lines += [
            f"{whose} {each.line.key}: {_difference(each.line.value, each.official, each.places)}"
            + _explained(each, found)
            for each in lines
            if each.difference
        ]
        if found:
            total = english(sum(each.euros for each in found), EUROS)
            self._explained.append(f"{whose}: {len(found):,} differences in rates and days explain {total} EUR. Of it:")
            self._explained += [
                f"  {english(each.euros, EUROS):>16} EUR in {each.position}: {each.english}: "
                f"{english(each.ours, each.places)} against {english(each.official, each.places)}"
                for each in found[:_LISTED_CAUSES]
            ]
        return lines, found

    def text(self) -> str:
        values = [(lauf, value) for lauf, own in self._values.items() for value in own]
        different = [
            f"{lauf} {value.name}: {_difference(value.ours, value.official, RATE)}"
            for lauf, value in values
            if value.ours is not None and value.ours != value.official
        ]
        unknown = [value.name for _, value in values if value.ours is None]
        lines = [*self._explained, *different[:_LISTED_VALUES]]
        if len(different) > _LISTED_VALUES:
            lines.append(f"and {len(different) - _LISTED_VALUES:,} more; each Bescheid lists those that move its euros")
        compared = self._compared + len(values) - len(unknown)
        lines += [*self._lines, f"{len(self._lines) + len(different)} of {compared} compared figures differ."]
        if unknown:
            lines.append(f"Not compared, as the run has no such figure: {', '.join(unknown)}.")
        if self._unused:
            lines.append(f"Not compared: {self._unused} figures of other Kassen or Läufe.")
        return "\n".join(lines)


def _difference(ours: Decimal, theirs: Decimal, places: int) -> str:
    shown = (english(value, places) for value in (ours, theirs, ours - theirs))
    return "recalculated {}, official {}, difference {}".format(*shown)


def _explained(line: Comparison, found: list[Cause]) -> str:
    own = [each.euros for each in found if line.line.key in (each.position, "summe")]
    if not own:
        return ""
    return (
        f"; rates and days explain {english(sum(own), EUROS)}, and leave {english(line.difference - sum(own), EUROS)}"
    )
