"""The person-level tables as Kassen deliver them: German CSV, in random order within each Kasse."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from morbirsa.synth.sampling import Array

_INSURED_PER_PILE = 2_000_000
Dealt = dict[tuple[str, int], pa.Buffer]  # lines by Kasse and pile


class Piles:
    """Each row is dealt to a random one of its Kasse's piles on disk. A pile is small enough to shuffle in memory."""

    def __init__(self, scratch: Path, insured: int, seed: int) -> None:
        self._scratch, self._seed, self._per_kasse = scratch, seed, -(-insured // _INSURED_PER_PILE)
        self.headers: dict[str, bytes] = {}
        self._piles: dict[str, set[tuple[str, int]]] = defaultdict(set)

    def dealt(self, table: str, row_groups: list[pa.Table], chunk: int) -> Dealt:
        rng = np.random.default_rng([self._seed, chunk, *table.encode()])
        self.headers[table] = (";".join(row_groups[0].column_names) + "\n").encode()
        kassen = _kassen(pa.concat_tables(row_groups)).dictionary_encode()
        piles = kassen.indices.to_numpy() * self._per_kasse + rng.integers(0, self._per_kasse, len(kassen))
        lines, order = _lines(b"".join(map(_german, row_groups))), np.argsort(piles, kind="stable")
        numbers, starts = np.unique(piles[order], return_index=True)
        return {
            (kassen.dictionary[number // self._per_kasse].as_py(), int(number % self._per_kasse)): _taken(lines, rows)
            for number, rows in zip(numbers, np.split(order, starts[1:]), strict=False)
        }

    def add(self, table: str, dealt: Dealt) -> None:
        self._piles[table] |= dealt.keys()
        for pile, lines in dealt.items():
            with self._file(table, pile).open("ab") as file:
                file.write(lines)

    def shuffled(self, table: str) -> Iterator[bytes | pa.Buffer]:
        rng = np.random.default_rng([self._seed, *table.encode()])
        yield self.headers[table]
        for pile in sorted(self._piles[table]):
            lines = _lines(self._file(table, pile).read_bytes())
            self._file(table, pile).unlink()
            yield _taken(lines, rng.permutation(len(lines)))

    def _file(self, table: str, pile: tuple[str, int]) -> Path:
        return self._scratch / f"{table}-{pile[0]}-{pile[1]}"


def _kassen(rows: pa.Table) -> pa.Array:
    """A table that names no Kasse is shuffled as a whole."""
    if "betriebsnummer" not in rows.column_names:
        return pa.repeat("", len(rows))
    return rows["betriebsnummer"].cast(pa.string()).combine_chunks()


def _german(rows: pa.Table) -> pa.Buffer:
    columns = []
    for column in rows.columns:
        if pa.types.is_floating(column.type):
            column = pc.replace_substring(column.cast(pa.string()), ".", ",")
        elif pa.types.is_date(column.type):
            days = column.combine_chunks().dictionary_encode()
            column = pc.strftime(days.dictionary, "%d.%m.%Y").take(days.indices)
        columns.append(column)
    sink = pa.BufferOutputStream()
    options = pyarrow.csv.WriteOptions(include_header=False, delimiter=";", quoting_style="none", batch_size=16_384)
    pyarrow.csv.write_csv(pa.table(columns, rows.column_names), sink, options)
    return sink.getvalue()


def _lines(text: bytes) -> pa.Array:
    ends = np.flatnonzero(np.frombuffer(text, np.uint8) == ord("\n")) + 1
    offsets = np.concatenate([[0], ends]).astype(np.int64)
    return pa.Array.from_buffers(pa.large_binary(), len(ends), [None, pa.py_buffer(offsets), pa.py_buffer(text)])


def _taken(lines: pa.Array, rows: Array) -> pa.Buffer:
    _, offsets, text = lines.take(rows).buffers()
    return text[: int(np.frombuffer(offsets, np.int64)[len(rows)])]
