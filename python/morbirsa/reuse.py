"""Finds the models that a run can take from an earlier result: those whose parents all hold what they held then.

The run begins with a copy of the earlier database, and builds in waves. After the input is read, and again after the
small tables of rules and checks are built, their contents are compared with the earlier ones. So another threshold
changes the table `regel`, but not those that the grouping reads.
"""

import hashlib
from collections.abc import Iterator
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import duckdb

from morbirsa.inputs.sql import qualified
from morbirsa.inputs.tables import TABLES
from morbirsa.results import record

_READING = ("einstellungen", "ausgabe", "lieferungen")
_SMALL_STAGES = ("01_eingabe", "02_regeln", "03_pruefung")
_LIEFERUNGEN = "model.morbirsa.lieferungen"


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
    def __init__(self, manifest: Any, database: Path) -> None:
        self._manifest, self._database = manifest, database
        self._nodes = {key: node for key, node in manifest.nodes.items() if node.resource_type in ("model", "seed")}
        self._changed: set[str] = set()
        self.taken: list[Any] = []

    def waves(self) -> Iterator[list[Any]]:
        """The nodes to build next. The last wave has the data tests."""
        reading = [key for key, node in self._nodes.items() if node.name in _READING]
        yield from self._compared(reading, list(self._manifest.sources))
        small = [key for key, node in self._nodes.items() if node.fqn[1] in _SMALL_STAGES or key.startswith("seed.")]
        # A later stage begins with a table of its Läufe, which is as small.
        later = [key for key, node in self._nodes.items() if node.name.startswith("laeufe_") and key not in small]
        small += [key for key in later if self._parents(key) <= set(small)]
        yield from self._compared(self._outdated([key for key in small if key not in reading]), [])
        self._changed.add("model.morbirsa.ergebnisdateien")
        last = self._outdated([key for key in self._nodes if key not in (*reading, *small)])
        tests = [
            node
            for node in self._manifest.nodes.values()
            if node.resource_type == "test" and self._changed.intersection(node.depends_on_nodes)
        ]
        yield [*(self._nodes[key] for key in last), *tests]

    def cleared(self, wave: list[Any]) -> bool:
        """Drops the wave's relations, which spares dbt the swaps, unless `lieferungen` must read its earlier table."""
        if any(node.unique_id == _LIEFERUNGEN for node in wave):
            return False
        with duckdb.connect(self._database) as con:
            for node in (node for node in wave if node.unique_id in self._nodes):
                kind = "view" if node.config.materialized == "view" else "table"
                con.execute(f"drop {kind} {qualified(node.schema, node.identifier)}")
        return True

    def _compared(self, keys: list[str], sources: list[str]) -> Iterator[list[Any]]:
        """A view counts as changed with its parents."""
        tables = [*sources, *(key for key in keys if self._nodes[key].config.materialized == "table")]
        before = self._contents(tables)
        if keys:
            yield [self._nodes[key] for key in keys]
        after = self._contents(tables)
        self._changed -= set(tables)
        self._changed |= {key for key in tables if before[key] != after[key]}
        for key in self._in_order([key for key in keys if key not in tables]):
            if not self._changed.intersection(self._parents(key)):
                self._changed.discard(key)

    def _outdated(self, keys: list[str]) -> list[str]:
        """Marks the others as up to date for the hooks in macros/stand."""
        for key in self._in_order(keys):
            if self._changed.intersection(self._parents(key)):
                self._changed.add(key)
        taken = [key for key in keys if key not in self._changed]
        self.taken += [self._nodes[key] for key in taken]
        with duckdb.connect(self._database) as con:
            con.execute("update morbirsa_baustand set stand = 'uebernommen' where list_contains(?, knoten)", [taken])
        return [key for key in keys if key in self._changed]

    def _in_order(self, keys: list[str]) -> list[str]:
        ordered = TopologicalSorter({key: self._parents(key) for key in keys}).static_order()
        return [key for key in ordered if key in keys]

    def _parents(self, key: str) -> set[str]:
        """The macro `eingabe` refers to `lieferungen` only to wait for it."""
        node = self._nodes[key]
        parents = set(node.depends_on_nodes)
        macros = [name for name in node.depends_on.macros if name != "macro.morbirsa.eingabe"]
        for name in macros:  # also runs over what it appends
            called = self._manifest.macros[name].depends_on.macros
            macros += [other for other in called if other not in (*macros, "macro.morbirsa.eingabe")]
        texts = [node.raw_code, *(self._manifest.macros[name].macro_sql for name in macros)]
        return parents if any("lieferungen" in text for text in texts) else parents - {_LIEFERUNGEN}

    def _contents(self, keys: list[str]) -> dict[str, object]:
        """A checksum of each table. That of a person-level input is the one of its files and of how they are read."""
        found: dict[str, object] = {}
        with duckdb.connect(self._database, read_only=True) as con:
            read = dict(con.execute("select tabelle, herkunft from lieferungen").fetchall())
            for key in keys:
                node = self._manifest.sources.get(key) or self._nodes[key]
                if key in self._manifest.sources and TABLES[node.name].person_level:
                    found[key] = read.get(node.name)
                else:
                    rows = f"select to_json(zeile) as text from {qualified(node.schema, node.identifier)} as zeile"
                    found[key] = con.execute(
                        f"select count(*), sum((md5_number(text) >> 32)::hugeint) from ({rows})"
                    ).fetchall()
        return found
