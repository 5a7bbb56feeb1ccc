"""Numbers, tables and prose for a terminal of 100 columns."""

import io
import textwrap
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal

from morbirsa.terminal import printable

WIDTH = 100
_GAP = 2
_NARROWEST = 22  # for a column of text that has to wrap


def number(value: Decimal | int) -> str:
    """All digits, without trailing zeros."""
    text = f"{Decimal(value):,f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def table(
    header: Sequence[str], rows: Sequence[Sequence[object]], right: Collection[int] = (), keys: int = 1
) -> list[str]:
    """Text wraps and numbers do not. Columns that still do not fit follow in another block, after the first `keys`."""
    if not rows:
        return ["  none"]
    cells = [[printable("" if cell is None else str(cell)) for cell in row] for row in [header, *rows]]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    least = [width if at in right else min(width, _NARROWEST) for at, width in enumerate(widths)]
    blocks = [list(range(keys))]
    for at in (at for at in range(keys, len(header)) if any(row[at] for row in cells[1:])):
        if sum(least[each] + _GAP for each in (*blocks[-1], at)) > WIDTH and len(blocks[-1]) > keys:
            blocks.append(list(range(keys)))
        blocks[-1].append(at)
    lines: list[str] = []
    for block in blocks:
        chosen = {at: widths[at] for at in block}
        while sum(chosen.values()) + _GAP * len(block) > WIDTH and (wide := [n for n in block if chosen[n] > least[n]]):
            chosen[max(wide, key=chosen.__getitem__)] -= 1
        lines += [""] * bool(lines) + _drawn(cells, chosen, right)
    return lines


def _drawn(cells: list[list[str]], widths: dict[int, int], right: Collection[int]) -> list[str]:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    grid = Table.grid(padding=(0, _GAP, 0, 0))
    for at, width in widths.items():
        grid.add_column(width=width, justify="right" if at in right else "left", overflow="fold")
    for row in cells:
        grid.add_row(*(Text(row[at]) for at in widths))
    out = io.StringIO()
    Console(file=out, width=2 * WIDTH, color_system=None, force_jupyter=False, legacy_windows=False).print(grid)
    return [(" " * _GAP + line).rstrip() for line in out.getvalue().splitlines()]


def page(lines: Iterable[str]) -> str:
    """A long line goes on below, further indented."""
    wrapped = []
    for line in map(printable, lines):
        indent = " " * (len(line) - len(line.lstrip()) + 4)
        fits = len(line) <= WIDTH
        wrapped += [line] if fits else textwrap.wrap(line, WIDTH, subsequent_indent=indent, break_on_hyphens=False)
    return "\n".join(wrapped)
