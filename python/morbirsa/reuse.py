"""Lets a run begin with a copy of an earlier database. macros/stand/grundlage.sql decides which of its tables stay."""

import hashlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb

from morbirsa.inputs.sql import qualified
from morbirsa.results import record


def obstacle(earlier: Path, code: str, work: Path) -> str | None:
    """Copies the earlier database into `work`, or says why nothing can be taken from it."""
    built = record.read(earlier).get("build")
    if not built:
        return "it was not written by `morbirsa run` of this version"
    if built["code"] != code:
        return "it was built with other code: morbirsa, its models or one of its libraries has changed"
    source, copy = earlier / record.DATABASE, work / record.DATABASE
    if not source.is_file():
        return f"it has no {record.DATABASE}"
    checksum = hashlib.sha256()
    with source.open("rb") as old, copy.open("wb") as new:
        while block := old.read(1 << 22):
            checksum.update(block)
            new.write(block)
    if checksum.hexdigest() != built["database_sha256"]:
        copy.unlink()
        return "its database has changed since the run"
    return None


class Reuse:
    """The builds that bring the copy up to date. Its seeds are, since it was built with the same code."""

    def __init__(self, manifest: Any, database: Path) -> None:
        self._nodes, self._database = list(manifest.nodes.values()), database
        self.taken: list[Any] = [node for node in self._nodes if node.resource_type == "seed"]

    def waves(self) -> Iterator[list[Any]]:
        """The nodes to build next. The settings come first, as only a build without them keeps tables."""
        nodes = [node for node in self._nodes if node.resource_type in ("model", "test")]
        yield [node for node in nodes if node.name == "einstellungen"]
        yield [node for node in nodes if node.name != "einstellungen"]

    def cleared(self, wave: list[Any]) -> bool:
        """Drops the wave's tables, which spares dbt the swaps, unless it may keep some of them."""
        if any(node.name == "lieferungen" for node in wave):
            return False
        with duckdb.connect(self._database) as con:
            for node in wave:
                con.execute(f"drop table {qualified(node.schema, node.identifier)}")
        return True
