"""Quoting, the only way in which a path, a header or a value enters SQL."""

import re
from collections.abc import Iterable
from pathlib import Path


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def qualified(*names: str) -> str:
    return ".".join(map(identifier, names))


def file_list(paths: Iterable[Path]) -> str:
    """Exactly these files: DuckDB would otherwise expand `*`, `?` and `[` in their names."""
    return "[" + ", ".join(literal(re.sub(r"[*?\[]", r"[\g<0>]", str(path))) for path in paths) + "]"


def read_parquet(paths: Iterable[Path]) -> str:
    return f"read_parquet({file_list(paths)}, hive_partitioning = false)"
