"""Fast vectorised draws that the other modules share."""

from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

Array = NDArray[Any]

URN_SIZE = 1 << 18


def chance(rng: Generator, size: int, probability: float | Array) -> Array:
    """Return `size` flags, each set with the given probability."""
    return np.asarray(rng.random(size, dtype=np.float32) < probability)


def fill_urn(weights: Array) -> Array:
    """Return indices repeated in proportion to their weights, so that a weighted draw is a single look-up."""
    shares = np.cumsum(weights) / weights.sum()
    return np.repeat(np.arange(len(weights), dtype=np.int16), np.diff((shares * URN_SIZE + 0.5).astype(int), prepend=0))


def draw_from(rng: Generator, urn: Array, size: int) -> Array:
    """Draw `size` elements of `urn` with replacement."""
    return urn.take(rng.integers(0, len(urn), size))


def scatter(rng: Generator, rate: Array) -> Array:
    """Return each index of `rate` a Poisson number of times, in ascending order."""
    return np.repeat(np.arange(len(rate)), rng.poisson(rate))
