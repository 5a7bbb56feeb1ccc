"""The normal equations of all Läufe and folds, read once and held sparse, in 12 bytes for each pair of groups."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray
from scipy import sparse

from morbirsa._algebra import Floats, blocks

Rows: TypeAlias = "pa.Table | Iterable[pa.RecordBatch]"
Part = tuple[str, int | None]  # Lauf and fold

BATCH = 2**17
COLUMNS = ("lauf", "falte", "gruppe_a", "gruppe_b", "tage", "ausgaben")
NO_FOLD = pa.scalar(None, pa.int32())


def reader(equations: DuckDBPyRelation) -> Iterator[pa.RecordBatch]:
    """The query starts only when the first batch is asked for."""
    yield from equations.select(*(name for name in COLUMNS if name in equations.columns)).to_arrow_reader(BATCH)


class Equations:
    """Keeps the rows among `groups`, which names a group once for each fit that uses it."""

    def __init__(self, rows: Rows, groups: Iterable[str]) -> None:
        # A pair stands in the row of its rarer group, so that a small fit need not pass over the pairs of a large one.
        self._index = {group: position for position, (group, _) in enumerate(Counter(groups).most_common())}
        self._triangles: dict[Part, sparse.csr_array] = {}  # X'WX is a triangle plus its transpose
        self._spending: dict[Part, dict[str, Decimal]] = defaultdict(dict)
        names = pa.array(self._index, pa.string())
        for batch in rows.to_batches(BATCH) if isinstance(rows, pa.Table) else rows:
            self._read(batch, names)

    def _read(self, batch: pa.RecordBatch, names: pa.Array) -> None:
        a, b = (pc.index_in(batch[column], names).fill_null(-1).to_numpy() for column in ("gruppe_a", "gruppe_b"))
        row, column, diagonal = np.maximum(a, b), np.minimum(a, b), a == b
        days = batch["tage"].to_numpy(zero_copy_only=False).astype(np.float64) / np.where(diagonal, 2, 1)
        laeufe, folds = (
            pc.dictionary_encode(values, null_encoding="encode")
            for values in (
                batch["lauf"],
                batch["falte"] if "falte" in batch.schema.names else pa.repeat(NO_FOLD, len(a)),
            )
        )
        codes = np.where(column < 0, -1, laeufe.indices.to_numpy() * len(folds.dictionary) + folds.indices.to_numpy())
        for code in np.unique(codes[codes >= 0]):
            chosen = np.flatnonzero(codes == code)
            part = laeufe[chosen[0]].as_py(), folds[chosen[0]].as_py()
            triangle = sparse.csr_array((days[chosen], (row[chosen], column[chosen])), shape=(len(names), len(names)))
            self._triangles[part] = self._triangles[part] + triangle if part in self._triangles else triangle
            own = batch.select(["gruppe_a", "ausgaben"]).take(chosen[diagonal[chosen]]).drop_null()
            self._spending[part] |= {each["gruppe_a"]: Decimal(each["ausgaben"]) for each in own.to_pylist()}

    def days(self, lauf: str, without: int | None, rows: Sequence[str], columns: Sequence[str]) -> Floats:
        """These rows and columns of X'WX, summed over all folds but one."""
        first, second = (np.array([self._index[group] for group in groups], np.intp) for groups in (rows, columns))
        matrix = np.zeros((len(rows), len(columns)))
        triangles = [self._triangles[part] for part in self._parts(lauf, without) if matrix.size]

        def add(down: NDArray[np.intp], across: NDArray[np.intp], *targets: Floats) -> None:
            for block in blocks(len(down) if triangles else 0):
                part = sum(triangle[down[block]][:, across].toarray() for triangle in triangles)
                for target in targets:
                    target[block] += part

        if rows == columns:
            add(first, second, matrix, matrix.T)
        else:
            add(first, second, matrix)
            add(second, first, matrix.T)
        return matrix

    def spending(self, lauf: str, without: int | None, groups: Collection[str]) -> dict[str, Decimal]:
        """X'Wy of those among the groups that have any, summed over all folds but one."""
        sums: dict[str, Decimal] = {}
        for amounts in (self._spending[part] for part in self._parts(lauf, without)):
            sums |= {group: sums.get(group, 0) + amounts[group] for group in groups if group in amounts}
        return sums

    def _parts(self, lauf: str, without: int | None) -> list[Part]:
        return [part for part in self._triangles if part[0] == lauf and (without is None or part[1] != without)]
