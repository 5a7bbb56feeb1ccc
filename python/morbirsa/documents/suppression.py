"""Which cells the report hides because few insured stand behind them."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from typing import TypeAlias

MIN_PERSONS = 10
# Heads are not always known and count a person at each Kasse; nine persons cannot have this many days.
MIN_DAYS = MIN_PERSONS * 365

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
