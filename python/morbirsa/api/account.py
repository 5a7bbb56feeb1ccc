"""An answer that a program and a person can both read."""

import json
from typing import Any

from morbirsa.audit.layout import as_json


class Account(dict[str, Any]):
    """What the command prints with `--json`, so decimals are strings. It shows as the command's text."""

    def __init__(self, found: dict[str, Any], text: str) -> None:
        super().__init__(json.loads(as_json(found)))
        self._text = text

    def __repr__(self) -> str:
        return self._text
