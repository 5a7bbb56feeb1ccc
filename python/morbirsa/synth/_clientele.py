"""Who joins which Kasse. As in the real GKV, the Kassen differ in morbidity, age and sex, and some are regional."""

import numpy as np
from numpy.random import Generator

from morbirsa.synth.population import AGE_SHARE, People
from morbirsa.synth.regions import KREISE_PER_LAND, MILLIONS_PER_LAND
from morbirsa.synth.sampling import URN_SIZE, Array

_AGES = np.array([20, 40, 60, 75])  # the first of each band but the youngest
_LAND = np.repeat(np.arange(len(KREISE_PER_LAND)), KREISE_PER_LAND)
_REGIONAL = slice(2, None, 3)  # every third Kasse
_AT_HOME = 60  # how many times as likely a regional Kasse is in its own Land


def draw_clientele(rng: Generator, size: Array, selection: Array) -> Array:
    """The Kassen's cumulated shares of each cell of frailty, age, sex and Land.

    `selection` says how much each draws the frailer half.
    """
    count, lands = len(size), np.array(MILLIONS_PER_LAND) / sum(MILLIONS_PER_LAND)
    weights = np.ones((2, len(_AGES) + 1, 2, len(lands), 1)) * size
    weights[0] /= selection
    weights[1] *= selection
    weights *= np.exp(np.outer([-1, -1, 0, 1, 2], rng.normal(0, 0.3, count)))[:, None, None]
    weights[:, :, 1] *= rng.lognormal(0, 0.25, count)
    home = rng.choice(len(lands), count, p=lands)
    weights[..., home[_REGIONAL], np.arange(count)[_REGIONAL]] *= _AT_HOME
    ages = np.add.reduceat(AGE_SHARE, [0, *_AGES])
    for _ in range(20):  # Each Kasse keeps its size.
        weights /= weights.sum(axis=-1, keepdims=True)
        weights *= size / np.einsum("faslk,a,l->k", weights, ages, lands)
    return np.asarray(np.cumsum(weights, axis=-1) / weights.sum(axis=-1, keepdims=True))


def choose_kasse(urns: Array, clientele: Array | None, people: People, age: Array, kreis: Array, lot: Array) -> Array:
    """`lot` is a random whole number below URN_SIZE."""
    frail, band = (people.frailty > 0.8).astype(int), np.searchsorted(_AGES, age, side="right")
    if clientele is None:
        return np.asarray(urns[frail, lot])
    cells, count = clientele.shape[:-1], clientele.shape[-1]
    cell = np.ravel_multi_index((frail, band, people.male, _LAND[kreis]), cells)
    in_a_row = (clientele.reshape(-1, count) + np.arange(np.prod(cells))[:, None]).ravel()
    return np.asarray(np.searchsorted(in_a_row, cell + (lot + 0.5) / URN_SIZE) - cell * count, np.int16)
