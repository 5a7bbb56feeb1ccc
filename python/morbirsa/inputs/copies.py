"""Finds the parts of a table that hold the same rows, whatever their names and formats."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.tables import Table

_BY_CHANCE = 10  # Parts with fewer rows may be alike without being copies.
_HEAD = 2048  # Rows that tell most parts of one length apart.


@dataclass(frozen=True)
class Read:
    """A part that has been read."""

    part: Part
    rows: int
    query: str
    in_place: bool = False  # The query can be filtered by `file_row_number`.


def surplus_parts(reading: Reading, table: Table, parts: list[Read]) -> list[Part]:
    """Warns of every set of like parts, and returns those to leave out. A table with a key has its own rules."""

    def fingerprint(read: Read, condition: str = "") -> Hashable:
        query = f"select sum(hash(row({', '.join(table.columns)}))) from ({read.query} {condition})"
        return reading.cursor.execute(query).fetchone()

    def head(read: Read) -> Hashable:
        return fingerprint(read, f"where file_row_number < {_HEAD}")

    surplus = []
    for equally_long in _alike([read for read in parts if read.rows], lambda read: read.rows):
        in_place = all(read.in_place for read in equally_long)
        for candidates in _alike(equally_long, head) if in_place else [equally_long]:
            for first, *copies in _alike(candidates, fingerprint):
                once = not table.key and first.rows >= _BY_CHANCE
                surplus += [copy.part for copy in copies if once]
                labels = " and ".join(read.part.label for read in (first, *copies))
                done = "counted once" if once or table.key else "all counted, as so few rows can be alike by chance"
                folge = f"{done}; remove the copy, and see whether it has taken the place of another part"
                reading.findings.append(
                    Finding(f"parts with the same rows: {labels}", folge, first.rows * len(copies), True)
                )
    return surplus


def _alike(parts: list[Read], key: Callable[[Read], Hashable]) -> list[list[Read]]:
    groups = defaultdict(list)
    for read in parts:
        groups[key(read)].append(read)
    return [group for group in groups.values() if len(group) > 1]
