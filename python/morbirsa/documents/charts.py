"""The geometry of the report's column charts. The template draws them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from morbirsa.documents.rendering import Number, english

WIDTH, HEIGHT = 560, 240
_LEFT, _TOP, _BOTTOM = 58, 10, 186
_MAX_LABELS = 24


@dataclass(frozen=True)
class Column:
    label: str
    text: str
    value: Number | None  # None where the cell is suppressed.


@dataclass(frozen=True)
class Bar:
    column: Column
    x: float
    y: float
    width: float
    height: float
    below: bool
    labelled: bool


@dataclass(frozen=True)
class Chart:
    title: str
    bars: list[Bar]
    ticks: list[tuple[float, str]]
    baseline: float
    width: int = WIDTH
    height: int = HEIGHT
    left: int = _LEFT
    bottom: int = _BOTTOM


def chart(title: str, columns: Sequence[Column], base: float = 0, least_span: float = 1) -> Chart | None:
    """Columns that grow from `base`, on an axis of at least `least_span`. None if there is nothing to show."""
    values = [float(column.value) for column in columns if column.value is not None]
    if not values:
        return None
    low, high = min(base, *values), max(base, *values)
    if high - low < least_span:
        low, high = min(low, base - least_span / 2), max(high, base + least_span / 2)
    power = 10.0 ** math.floor(math.log10((high - low) / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * 6 >= high - low)
    first, last = math.floor(low / step), math.ceil(high / step)

    def y(value: float) -> float:
        return round(_BOTTOM - (value / step - first) / (last - first) * (_BOTTOM - _TOP), 1)

    slot = (WIDTH - _LEFT) / len(columns)
    width = min(slot * 0.72, 44)
    bars = []
    for index, column in enumerate(columns):
        value = base if column.value is None else float(column.value)
        x = round(_LEFT + slot * (index + 0.5), 1)
        height = round(max(abs(y(value) - y(base)), 1), 1)
        labelled = index % math.ceil(len(columns) / _MAX_LABELS) == 0
        bars.append(Bar(column, x, min(y(value), y(base)), round(width, 1), height, value < base, labelled))
    places = max(0, -math.floor(math.log10(step)))
    return Chart(title, bars, [(y(n * step), english(n * step, places)) for n in range(first, last + 1)], y(base))
