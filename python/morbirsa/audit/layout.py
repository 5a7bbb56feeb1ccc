"""JSON for the terminal."""

import json
from decimal import Decimal

from morbirsa.terminal import printable as printable
from morbirsa.text import number as number
from morbirsa.text import table as table


def as_json(value: object) -> str:
    """Decimals become strings, which keeps them exact."""
    return json.dumps(
        value,
        indent=2,
        ensure_ascii=False,
        default=lambda item: f"{item:f}" if isinstance(item, Decimal) else str(item),
    )
