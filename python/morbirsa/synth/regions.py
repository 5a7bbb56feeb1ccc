"""401 made-up Kreise, as many per Land as there really are, and their RGG."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth.sampling import Array, fill_urn

KREISE_PER_LAND = (15, 1, 45, 2, 53, 26, 36, 44, 96, 6, 1, 18, 8, 13, 14, 23)
MILLIONS_PER_LAND = (2.9, 1.8, 8.0, 0.7, 17.9, 6.3, 4.1, 11.1, 13.1, 1.0, 3.7, 2.5, 1.6, 4.1, 2.2, 2.1)
KREIS_COUNT = sum(KREISE_PER_LAND)
VARIABLES = 8
DECILES = 10

# Two further places follow the Kreise; both lead to RGG0000.
ABROAD = KREIS_COUNT
INVALID = KREIS_COUNT + 1


@dataclass(frozen=True)
class Regions:
    ags: pa.Array  # per place
    urn: Array
    decile: Array  # Kreis x variable, from 0
    table: pa.Table


def rgg_name(variable: int, decile: int) -> str:
    return f"RGG{variable + 1:02d}{decile + 1:02d}"


def build_regions(rng: Generator) -> Regions:
    land = np.repeat(np.arange(len(KREISE_PER_LAND)), KREISE_PER_LAND)
    keys = [f"{index + 1:02d}{901 + kreis}" for index, count in enumerate(KREISE_PER_LAND) for kreis in range(count)]
    size = rng.lognormal(0, 0.6, KREIS_COUNT)
    size *= (np.array(MILLIONS_PER_LAND) / np.bincount(land, size))[land]
    score = rng.normal(0, 0.6, (len(KREISE_PER_LAND), VARIABLES))[land] + rng.normal(size=(KREIS_COUNT, VARIABLES))
    decile = score.argsort(axis=0).argsort(axis=0) * DECILES // KREIS_COUNT
    rows = [
        {"kreis": key, "rgg": rgg_name(variable, decile[kreis, variable])}
        for kreis, key in enumerate(keys)
        for variable in range(VARIABLES)
    ]
    return Regions(
        ags=pa.array([*(f"{key}000" for key in keys), "00000000", "99999999"]),
        urn=fill_urn(size),
        decile=decile,
        table=pa.Table.from_pylist(rows),
    )
