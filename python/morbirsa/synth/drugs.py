"""The illustrative drug catalogue: one group of substances per HMG, and further ones that no DxG lists.

No real ATC code begins with X, as the made-up ones do. Every PZN is made up, and has a wrong check digit.
"""

from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth import _core
from morbirsa.synth.classification import HMG_COUNT, Groups, dxg_name
from morbirsa.synth.sampling import Array, fill_urn

# DDD of the packs of every ATC group. Pack number `slot` of group `g` is PZN number `g * PACKS + slot`.
PACK_DDD = np.array([5, 30, 33.3, 50, 56, 60, 84, 90, 98, 98, 100, 100, 100, 120, 180, 200])
PACKS = len(PACK_DDD)
SUBSTANCES = 3
UNLISTED_GROUPS = 60
UNKNOWN_PZN = "99999999"


@dataclass(frozen=True)
class DrugCatalogue:
    spellings: pa.Array
    background: Array  # urn of PZN that count for no DxG
    tables: dict[str, pa.Table]


def build_drugs(rng: Generator, groups: Groups) -> DrugCatalogue:
    substances = [_substances(group) for group in range(HMG_COUNT + UNLISTED_GROUPS)]
    count = len(substances) * PACKS
    stems = rng.choice(2_000_000, count, replace=False)
    check = stems[:, None] // 10 ** np.arange(6, -1, -1) % 10 @ np.arange(1, 8) % 11
    numbers = [f"{number:08d}" for number in stems * 10 + (check + 1) % 10]
    pzn = {
        "pzn": numbers,
        "atc": [group[slot % len(group)] for group in substances for slot in range(PACKS)],
        "ddd_je_packung": np.resize(PACK_DDD, count),
    }
    dxg_atc = [
        {"dxg": dxg_name(groups, int(dxg)), "atc": atc}
        for dxg in np.flatnonzero(groups.bt_needed)
        for atc in _listing(rng, groups.hmg[dxg])
    ]
    frequency = 1 / (np.arange(UNLISTED_GROUPS * PACKS) + 20)
    return DrugCatalogue(
        spellings=pa.array([*numbers, UNKNOWN_PZN]),
        background=HMG_COUNT * PACKS + fill_urn(np.append(frequency / frequency.sum(), 5e-4)).astype(np.int64),
        tables={"pzn": pa.table(pzn), "dxg_atc": pa.Table.from_pylist(dxg_atc)},
    )


def _prefix(group: int) -> str:
    return f"X{group % 100:02d}X{ascii_uppercase[group // 100]}"


def _substances(group: int) -> list[str]:
    if group < _core.COUNT and _core.ROWS[group].atc:
        return _core.ROWS[group].atc
    if 0 <= group - HMG_COUNT < len(_core.EVERYDAY_ATC):
        return list(_core.EVERYDAY_ATC[group - HMG_COUNT])
    return [f"{_prefix(group)}{substance + 1:02d}" for substance in range(SUBSTANCES)]


def _listing(rng: Generator, group: int) -> list[str]:
    """Cover the group by its substances or, if it is made up, also by its prefix or by rows that overlap."""
    substances = _substances(group)
    listings = [substances, [_prefix(group)], [_prefix(group), substances[0]]]
    return listings[rng.integers(len(listings)) * (group >= _core.COUNT)]
