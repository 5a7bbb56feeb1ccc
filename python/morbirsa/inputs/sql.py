"""Pieces of SQL. Quoting is the only way in which a path, a header or a value enters it."""

import re
from collections.abc import Iterable
from pathlib import Path


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def qualified(*names: str) -> str:
    return ".".join(map(identifier, names))


def extract(pattern: str, text: str = "$") -> str:
    """The first group of a pattern that matches the whole text, or null."""
    anchored = rf"^(?:{pattern})\z"
    return f"nullif(regexp_extract({text}, {literal(anchored)}, 1), '')"


def bound(name: str, value: str, expression: str) -> str:
    """The expression, in which `name` stands for the value, so that its SQL is not repeated."""
    return f"list_transform([{value}], lambda {name}: {expression})[1]"


def file_list(paths: Iterable[Path | str]) -> str:
    """Exactly these files: DuckDB would otherwise expand `*`, `?` and `[` in their names."""
    return "[" + ", ".join(literal(re.sub(r"[*?\[]", r"[\g<0>]", str(path))) for path in paths) + "]"


def read_parquet(paths: Iterable[Path], *, by_name: bool = False) -> str:
    """`by_name` is for files that differ in their columns."""
    united = ", union_by_name = true" if by_name else ""
    return f"read_parquet({file_list(paths)}, hive_partitioning = false{united})"
