"""Numbers, tables and JSON for the terminal."""

import json
from collections.abc import Collection, Sequence
from decimal import Decimal

from morbirsa.terminal import printable as printable


def number(value: Decimal | int) -> str:
    """All digits, without trailing zeros."""
    text = f"{Decimal(value):,f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def table(header: Sequence[str], rows: Sequence[Sequence[object]], right: Collection[int] = ()) -> list[str]:
    if not rows:
        return ["  none"]
    cells = [[printable("" if cell is None else str(cell)) for cell in row] for row in [header, *rows]]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  " + "  ".join(c.rjust(widths[i]) if i in right else c.ljust(widths[i]) for i, c in enumerate(row)).rstrip()
        for row in cells
    ]


def as_json(value: object) -> str:
    """Decimals become strings, which keeps them exact."""
    return json.dumps(
        value,
        indent=2,
        ensure_ascii=False,
        default=lambda item: f"{item:f}" if isinstance(item, Decimal) else str(item),
    )
