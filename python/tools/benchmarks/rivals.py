"""Times one WLS solve from the grouped tables of a result folder: ours, tabmat with Cholesky, and glum."""

import json
import sys
import time
from pathlib import Path
from typing import Any

import duckdb
import glum
import numpy as np
import tabmat
from scipy import linalg, sparse

from morbirsa.regression import matrices
from morbirsa.solver import Floats, solve

_PERSONS = """
    select person_id, agg_id, coalesce(keg_id, 0) as keg_id, kreis_id, versichertentage, laokg::double as laokg
    from vollerhebung where in_regression
"""


def design(con: duckdb.DuckDBPyConnection, columns: list[int]) -> tuple[Any, Floats, Floats]:
    """The person-level design in tabmat's fastest form: AGG and regional variables categorical, the rest sparse."""
    persons = con.sql(_PERSONS).fetchnumpy()
    hmg = con.sql("select person_id, hmg_id from hmg").fetchnumpy()
    count = len(persons["person_id"])
    column = np.full(1 << 15, -1)
    column[columns] = np.arange(len(columns))
    row = np.full(max(persons["person_id"].max(), hmg["person_id"].max()) + 1, -1, dtype=np.int32)
    row[persons["person_id"]] = np.arange(count)

    regions = [ids for (ids,) in con.sql("select rgg_ids from kreise order by kreis_id").fetchall()]
    by_kreis = [np.array([0, *variable]) for variable in zip(*regions[1:], strict=True)]
    blocks, indices = [], []
    everyone = np.arange(1 << 15)
    for groups, cell in [(everyone[: persons["agg_id"].max() + 1], "agg_id"), *((ids, "kreis_id") for ids in by_kreis)]:
        used, codes = np.unique(column[groups], return_inverse=True)  # -1, no column, comes first and is dropped
        blocks.append(tabmat.CategoricalMatrix(codes.astype(np.int32)[persons[cell]], used, drop_first=True))
        indices.append(used[1:])

    rest = np.setdiff1d(np.arange(len(columns)), np.concatenate(indices))
    local = np.full(len(columns) + 1, -1, dtype=np.int32)
    local[rest] = np.arange(len(rest))
    unknown = np.flatnonzero(persons["kreis_id"] == 0)
    with_keg = np.flatnonzero(persons["keg_id"])
    rows = np.concatenate([row[hmg["person_id"]], with_keg, unknown])
    groups = np.concatenate([hmg["hmg_id"], persons["keg_id"][with_keg], np.full(len(unknown), regions[0][0])])
    keep = rows >= 0
    entries = (np.ones(keep.sum()), (rows[keep], local[column[groups[keep]]]))
    blocks.append(tabmat.SparseMatrix(sparse.csc_matrix(entries, shape=(count, len(rest)))))
    days = persons["versichertentage"].astype(float)
    return tabmat.SplitMatrix(blocks, [*indices, rest]), persons["laokg"] / days, days


def main(output: Path) -> None:
    con = duckdb.connect(output / "morbirsa.duckdb", read_only=True)
    listed = con.sql(
        "select risikogruppe, gruppe_id from rechnung_alle_hmg join gruppen using (risikogruppe) order by 1"
    )
    names, columns = (list(values) for values in zip(*listed.fetchall(), strict=True))
    models = json.loads((output / "run.json").read_text())["stage_seconds"]["gewichte"]

    start = time.perf_counter()
    ours = solve(*matrices(con.table("normalgleichungen").to_arrow_table(), names)).coefficients
    seconds = time.perf_counter() - start + models["kreuzprodukte"] + models["normalgleichungen"]
    print(f"  regression: morbirsa {seconds:.1f} s (the models kreuzprodukte and normalgleichungen, and one solve)")

    start = time.perf_counter()
    x, per_day, days = design(con, columns)
    built = time.perf_counter() - start

    def cholesky() -> Any:
        return linalg.cho_solve(linalg.cho_factor(x.sandwich(days)), x.transpose_matvec(days * per_day))

    def generalised() -> Any:
        model = glum.GeneralizedLinearRegressor(family="normal", alpha=0, fit_intercept=False, gradient_tol=1e-10)
        return model.fit(x, per_day, sample_weight=days).coef_

    for name, rival in (("tabmat + Cholesky", cholesky), ("glum", generalised)):
        start = time.perf_counter()
        difference = np.abs(rival() - ours).max()
        seconds = time.perf_counter() - start + built
        print(f"  {name} {seconds:.1f} s ({built:.1f} s for the design), largest difference {difference:.1e}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
