"""The true occupancy of the HMG, and an earlier one against which a few of them stand out under § 19 RSAV."""

import numpy as np
import pyarrow as pa

from morbirsa.synth import _core
from morbirsa.synth.classification import HMG_COUNT, hmg_name
from morbirsa.synth.sampling import Array

# Ranks of made-up HMG by insured days. The exempt ones grow conspicuously too, but § 19 Abs. 6 RSAV keeps them in.
CONSPICUOUS_RANKS = [24, 39, 54, 69, 84, 99]
EXEMPT_RANKS = [31, 61]


def occupancy_tables(hmg_days: Array) -> dict[str, pa.Table]:
    """Return the tables `wahre_besetzung`, `hmg_basis` and `hmg_ausnahmen`."""
    names = np.array([hmg_name(index) for index in range(HMG_COUNT)])
    by_size = _core.COUNT + np.argsort(-hmg_days[_core.COUNT :], kind="stable")
    growth = 1.02 + 0.002 * (np.arange(HMG_COUNT) * 7 % 11)
    growth[by_size[CONSPICUOUS_RANKS + EXEMPT_RANKS]] += 0.25
    basis = (hmg_days / growth).round().astype(np.int64)
    return {
        "wahre_besetzung": pa.table({"risikogruppe": names, "versichertentage": hmg_days.astype(np.int64)}),
        "hmg_basis": pa.table({"hmg": names[basis > 0], "versichertentage": basis[basis > 0]}),
        "hmg_ausnahmen": pa.table({"hmg": names[np.sort(by_size[EXEMPT_RANKS])]}),
    }
