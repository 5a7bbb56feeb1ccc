"""The true effects: what each risk group adds to the expected net spending, in euros per day."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth import _core
from morbirsa.synth.classification import HMG_COUNT, Groups, hmg_name
from morbirsa.synth.population import AGG_AGES as AGG_AGES
from morbirsa.synth.regions import DECILES, VARIABLES, Regions, rgg_name
from morbirsa.synth.sampling import Array

# FL 1.6: the first age of each band but the youngest.
KEG_13_AGES = (30, 60, 70, 80)
KEG_53_AGE = 66

# With the mean effects of HMG and RGG, each AGG costs what it did in 2016 (RSA-Kennzahlenbooklet 2016, table 35).
AGG_EFFECTS = np.array(
    [
        [12.3, 1.6, 1.5, 2.9, 1.8, 2.2, 2.8, 2.1, 1.8, 1.7, 1.7, 1.8, 1.5, 1.5, 2.2, 2.7, 3.8, 4.9, 4.9, 5.4],
        [14.2, 2.0, 2.0, 2.1, 1.1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.5, 1.9, 2.2, 1.9, 2.7, 2.7, 3.0, 3.8, 3.5, 5.2],
    ]
)
KEG_EFFECTS = np.array([1.0, 2.5, 5.5, 8.0, 10.5, 1.5, 6.0])
RGG0000_EFFECT = 0.2  # That of an average Kreis
# Of the made-up HMG
MEAN_HMG_EFFECT = 1.9
HMG_EFFECT_CEILING = 40


@dataclass(frozen=True)
class Effects:
    hmg: Array
    rgg: Array  # variable x decile
    place: Array  # the sum of a place's RGG


def build_effects(rng: Generator, groups: Groups, regions: Regions) -> Effects:
    """The core has its own costs. Within a family each HMG costs more than those it dominates."""
    family = groups.hmg_family
    families = len(groups.family_limit)
    base = rng.lognormal(0, 0.4, families)
    hmg = base[family] * rng.uniform(1.7, 2.4, families)[family] ** groups.hmg_level
    hmg *= MEAN_HMG_EFFECT / np.average(hmg, weights=groups.hmg_weight)
    hmg /= 1 + hmg / HMG_EFFECT_CEILING
    hmg[: _core.COUNT] = [row.euros / 365 for row in _core.ROWS]

    top_decile = np.array([0.45, 0.3, 0.2, -0.15, 0.1, -0.25, 0.12, -0.2])
    rgg = np.round(np.outer(top_decile, np.linspace(0, 1, DECILES)), 4) + 0.0
    kreis = rgg[np.arange(VARIABLES), regions.decile].sum(axis=1)
    return Effects(hmg=hmg.round(4), rgg=rgg, place=np.append(kreis, [RGG0000_EFFECT] * 2))


def effects_table(effects: Effects) -> pa.Table:
    """Return the table `wahre_effekte`."""
    values = {
        **{f"AGG{index + 1:04d}": value for index, value in enumerate(AGG_EFFECTS.ravel())},
        **{hmg_name(index): effects.hmg[index] for index in range(HMG_COUNT)},
        **{f"KEG{index + 1:04d}": value for index, value in enumerate(KEG_EFFECTS)},
        "RGG0000": RGG0000_EFFECT,
        **{rgg_name(*place): value for place, value in np.ndenumerate(effects.rgg)},
    }
    return pa.table({"risikogruppe": list(values), "euro_je_tag": list(values.values())})
