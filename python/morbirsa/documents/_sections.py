"""A report made of tables with bars, as HTML that prints on A4 and as a workbook."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import accumulate, pairwise

from morbirsa.documents.bescheid import EUROS, Bescheid
from morbirsa.documents.rendering import german, render
from morbirsa.documents.sheets import Cell, Figure, Sheet, as_xlsx
from morbirsa.documents.suppression import MIN_PERSONS
from morbirsa.queries import Row

_Span = tuple[Decimal, Decimal]
_ZERO = Decimal(0)


@dataclass(frozen=True)
class Section:
    title: str
    sheet: Sheet
    bar: int | None = None  # The column that is drawn
    hidden: Collection[int] = ()  # The rows whose figures the HTML suppresses
    only: Sequence[int] | None = None  # The rows that the HTML shows, if not all
    spans: Sequence[_Span | None] = ()  # Where the bars begin and end, if they do not grow from 0


def euros(amount: Decimal) -> str:
    return f"{german(amount / 10**6, 2)} Mio. EUR" if abs(amount) >= 10**6 else f"{german(amount)} EUR"


def figures(row: Row, columns: Iterable[str], places: int = EUROS) -> list[Cell]:
    return [Figure(row[name], places) for name in columns]


def waterfall(
    name: str, start: tuple[str, Decimal], steps: Sequence[tuple[str, Decimal]], end: tuple[str, Decimal], remark: str
) -> Section:
    """Each step's bar begins where the one before it ends."""
    lines: list[tuple[str, list[Cell]]] = [("", [label, Figure(value, EUROS)]) for label, value in (start, *steps)]
    lines.append(("total", [end[0], Figure(end[1], EUROS, tuple(range(len(lines))))]))
    levels = list(accumulate((value for _, value in steps), initial=_ZERO))
    sheet = Sheet(name, {"Schritt": 60, "Betrag (EUR)": 22}, lines, f"{remark} Die Balken zeigen die Veränderung.")
    return Section(f"Von {start[0]} zu {end[0]}", sheet, bar=1, spans=[None, *pairwise(levels), (_ZERO, levels[-1])])


def as_files(stem: str, head: Bescheid, tiles: list[tuple[str, str]], sections: list[Section]) -> dict[str, bytes]:
    shown = [(section, _lines(section)) for section in sections if section.only is None or section.only]
    page = render("kassenbericht.html", head=head, tiles=tiles, sections=shown, min_persons=MIN_PERSONS)
    # A sheet's name has at most 31 characters, lacks some, and is unique whatever its case.
    sheets = [
        replace(section.sheet, name=re.sub(r"[\[\]:*?/\\'\x00-\x1f]", "_", f"{at} {section.sheet.name}")[:31])
        for at, section in enumerate(sections, start=1)
    ]
    return {f"{stem}.html": page.encode(), f"{stem}.xlsx": as_xlsx(head, sheets)}


def _lines(section: Section) -> list[Row]:
    """Suppressed figures are replaced here and never reach the template. A bar's place and width are percentages."""
    chosen = range(len(section.sheet.rows)) if section.only is None else section.only
    spans: dict[int, _Span] = {}
    for at in chosen:
        if section.bar is not None and at not in section.hidden:
            cell = section.sheet.rows[at][1][section.bar]
            value = Decimal(cell.value or 0) if isinstance(cell, Figure) else _ZERO
            if span := section.spans[at] if section.spans else (_ZERO, value):
                spans[at] = span
    low, high = (pick([_ZERO, *(end for span in spans.values() for end in span)]) for pick in (min, max))
    scale, lines = 100 / (high - low or Decimal(1)), []
    for at in chosen:
        style, cells = section.sheet.rows[at]
        texts = [
            cell if isinstance(cell, str) else "×" if at in section.hidden else german(cell.value)  # noqa: RUF001
            for cell in cells
        ]
        bar = None
        if at in spans:
            first, last = spans[at]
            bar = {"x": (min(first, last) - low) * scale, "width": abs(last - first) * scale, "below": last < first}
        lines.append({"style": style, "texts": texts, "cells": cells, "bar": bar, "zero": -low * scale})
    return lines
