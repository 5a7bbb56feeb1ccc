"""The input files of a build, as the model `lieferungen` noted them while it read them."""

from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from morbirsa import digest
from morbirsa.inputs.loading import changed_input
from morbirsa.queries import rows

_FILES = """
    select distinct
        coalesce(abdruck.mapping, tabelle) as tabelle, abdruck.file, abdruck.relative, abdruck.sha256, abdruck.stamp,
        in_place and abdruck.mapping is null as in_place
    from (select tabelle, in_place, unnest(abdruecke) as abdruck from lieferungen)
    order by all
"""


def described(session: DuckDBPyConnection) -> list[dict[str, Any]]:
    """The rows of `inputs` in run.json."""
    return [
        {"table": row["tabelle"], "file": row["file"], "relative": row["relative"], "sha256": row["sha256"]}
        for row in rows(session, _FILES)
    ]


def refuse_changed(session: DuckDBPyConnection) -> None:
    """The models read some files in place, long after their checksums were taken."""
    read = [(Path(row["file"]), row["stamp"], row["sha256"]) for row in rows(session, _FILES) if row["in_place"]]
    if changed := [file for file, stamp, checksum in read if digest.changed_since(file, stamp, checksum)]:
        raise changed_input(changed)
