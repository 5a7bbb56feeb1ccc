"""Reads a few tables of an input folder, without loading them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from duckdb import DuckDBPyConnection

from morbirsa import scratch
from morbirsa.inputs.discovery import discover
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.keys import distinct_rows
from morbirsa.inputs.problems import raise_if_any
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.reading import read_table
from morbirsa.inputs.tables import TABLES


@contextmanager
def read_some(
    con: DuckDBPyConnection, folder: Path, names: Iterable[str]
) -> Iterator[tuple[dict[str, str], list[tuple[str, Finding]]]]:
    """A query for the typed rows of each of these tables that the folder holds, and the findings by table."""
    with scratch.folder() as work:
        found, queries, findings = discover(folder, None, lambda _: None, scratch=work), {}, []
        problems = {name: found.problems[name] for name in names}
        for name in (name for name in problems if name in found.parts):
            contents = read_table(Reading(con, work, problems[name], lambda _: None), TABLES[name], found.parts[name])
            staged = [f"({distinct_rows(TABLES[name], contents.staged)})"] if contents.staged else []
            queries[name] = " union all ".join([*contents.in_place, *staged])
            findings += [(name, finding) for finding in contents.findings]
        raise_if_any([found.general, *problems.values()])
        yield queries, findings
