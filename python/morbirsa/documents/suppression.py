"""Which cells the report hides because few insured stand behind them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from typing import TypeAlias

MIN_PERSONS = 10
# Heads are not always known and count a person at each Kasse; nine persons cannot have this many days.
MIN_DAYS = MIN_PERSONS * 365
_FROM_THE_TOTAL = ("", "verwaltung", "verwaltung_kuerzung")  # Verwaltung is paid per euro of the rest.
# The Verwaltung gives the sum of the positions for spending away, so none of those can cover one of the others.
_BEYOND_SPENDING = {"dmp": ("mitglieder",)}

Cell: TypeAlias = tuple[str, str]


def is_small(days: int | None) -> bool:
    return days is not None and 0 < days < MIN_DAYS


def hidden_parts(days: Mapping[str, int]) -> set[str]:
    """The small parts of a whole, and as many of the next smallest as keep their sum from being small too."""
    hidden = {part for part, count in days.items() if is_small(count)}
    for part in sorted(days, key=lambda part: (days[part], part)):
        if days[part] and is_small(sum(days[each] for each in hidden)):
            hidden.add(part)
    return hidden


def with_complements(amounts: Mapping[Cell, Decimal], small: set[Cell]) -> set[Cell]:
    """Hides a second cell in each row and column with only one hidden, which its total would give away."""
    lines: dict[tuple[int, str], list[Cell]] = defaultdict(list)
    for cell in sorted(amounts, key=lambda cell: (abs(amounts[cell]), cell)):
        if amounts[cell]:
            lines[0, cell[0]].append(cell)
            lines[1, cell[1]].append(cell)
    hidden = set(small)
    while lonely := [line for line in lines.values() if len(line) > 1 and len(hidden.intersection(line)) == 1]:
        # The smallest amount, preferably where a cell is hidden across too, so that no further one has to follow.
        shown = [cell for cell in lonely[0] if cell not in hidden]
        hidden.add(min(shown, key=lambda cell: any(hidden.isdisjoint(lines[key]) for key in enumerate(cell))))
    return hidden


def _protected(
    amounts: Mapping[Cell, Decimal], small: set[Cell], hidden: set[Cell], partners: Collection[str]
) -> set[Cell]:
    """Adds the cells that keep subtraction from narrowing a `small` amount down, even roughly.

    `amounts` are by Kasse and position, with their totals under "". Each small cell becomes a corner of a hidden
    rectangle, round which its whole amount could move without changing a total or a sign. So the other corners must
    be large. They lie in the columns of `partners`, which a reader cannot compute from anything else that is shown.
    """
    hidden = hidden | small
    size = defaultdict(Decimal, {cell: abs(amount) for cell, amount in amounts.items()})
    kassen, positions = (sorted({cell[side] for cell in amounts}) for side in (0, 1))
    whole_rows = {*kassen} - {cell[0] for cell, amount in amounts.items() if amount and cell not in hidden}

    def corners(cell: Cell, kasse: str, position: str) -> dict[Cell, int]:
        """Each with how many times as large it must be. Beside it twice, as a rough guess could be subtracted."""
        return {(cell[0], position): 2, (kasse, cell[1]): 1, (kasse, position): 1}

    def cost(cells: Iterable[Cell]) -> tuple[int, int, Decimal]:
        new = [cell for cell in cells if cell not in hidden]
        return sum("" in cell for cell in new), len(new), sum((size[cell] for cell in new), Decimal(0))

    for cell in sorted((cell for cell in small if cell[0]), key=lambda cell: (-size[cell], cell)):
        others = [""] if ("", cell[1]) in small else kassen  # A small total must be able to move with its parts.
        rectangles = [
            corners(cell, kasse, position)
            for kasse in others
            for position in positions
            if kasse != cell[0] and position != cell[1]
            if whole_rows >= {cell[0], kasse} or position in _BEYOND_SPENDING.get(cell[1], partners)
        ]
        wide = [
            rectangle
            for rectangle in rectangles
            if all(at[1] == "" or size[at] >= times * size[cell] for at, times in rectangle.items())
        ]
        if wide:
            hidden |= min(wide, key=cost).keys()
        else:  # It outweighs the rest of its row. So the total goes, and that of a Kasse that could hold it.
            able = [k for k in others if k != cell[0] and size[k, cell[1]] >= size[cell]]
            other = min(able or [""], key=lambda k: ((k, "") not in hidden, size[k, cell[1]]))
            hidden |= {(kasse, position) for kasse in (cell[0], other) for position in (cell[1], *_FROM_THE_TOTAL)}
    return {cell for cell in hidden if amounts.get(cell)}
