"""The illustrative drug catalogue: one ATC group per family of HMG, and further ones that no DxG lists."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth.classification import Groups, code_stem, dxg_name
from morbirsa.synth.sampling import Array, fill_urn

# DDD of the packs of every ATC group. Pack number `slot` of group `g` is PZN number `g * PACKS + slot`.
PACK_DDD = np.array([5, 30, 33.3, 50, 56, 60, 84, 90, 98, 98, 100, 100, 100, 120, 180, 200])
PACKS = len(PACK_DDD)
SUBSTANCES = 3
UNLISTED_GROUPS = 200
UNKNOWN_PZN = "99999999"


@dataclass(frozen=True)
class DrugCatalogue:
    spellings: pa.Array
    background: Array  # urn of PZN that count for no DxG
    tables: dict[str, pa.Table]


def build_drugs(rng: Generator, groups: Groups) -> DrugCatalogue:
    families = len(groups.family_limit)
    count = (families + UNLISTED_GROUPS) * PACKS
    numbers = [f"{number:08d}" for number in rng.choice(20_000_000, count, replace=False)]
    pzn = {
        "pzn": numbers,
        "atc": [_substance(index // PACKS, index % SUBSTANCES) for index in range(count)],
        "ddd_je_packung": np.resize(PACK_DDD, count),
    }
    dxg_atc = [
        {"dxg": dxg_name(groups, int(dxg)), "atc": atc}
        for dxg in np.flatnonzero(groups.bt_needed)
        for atc in _listing(rng, groups.family[dxg])
    ]
    frequency = 1 / (np.arange(UNLISTED_GROUPS * PACKS) + 20)
    return DrugCatalogue(
        spellings=pa.array([*numbers, UNKNOWN_PZN]),
        background=families * PACKS + fill_urn(np.append(frequency / frequency.sum(), 5e-4)).astype(np.int64),
        tables={"pzn": pa.table(pzn), "dxg_atc": pa.Table.from_pylist(dxg_atc)},
    )


def _prefix(group: int) -> str:
    return f"{code_stem(group * 5)}AB"


def _substance(group: int, substance: int) -> str:
    return f"{_prefix(group)}{substance + 1:02d}"


def _listing(rng: Generator, group: int) -> list[str]:
    """Cover the group by its prefix, by its substances, or by rows that overlap."""
    substances = [_substance(group, substance) for substance in range(SUBSTANCES)]
    listings = [[_prefix(group)], substances, [_prefix(group), substances[0]]]
    return listings[rng.integers(len(listings))]
