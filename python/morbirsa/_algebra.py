"""Technique for the solver: exact products and a Cholesky factor, neither of which copies its matrix."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse

Floats = NDArray[np.float64]


def blocks(size: int) -> Iterator[slice]:
    """The rows of a square matrix in parts, each of which is a megabyte or a small share of the whole."""
    step = max(2**17 // max(size, 1), size // 32)
    return (slice(start, start + step) for start in range(0, size, step))


def pieces(values: Floats, bits: int) -> Iterator[Floats]:
    """Arrays that add up to `values`. Each is one power of two times whole numbers of at most `bits` bits."""
    while (largest := np.abs(values).max(initial=0)) > 0:
        exponent = math.frexp(largest)[1] - bits
        piece = np.ldexp(np.rint(np.ldexp(values, -exponent)), exponent)
        yield piece
        values = values - piece


def products(matrix: Floats, vector: Floats, bits: int) -> Floats:
    """Columns that add up to `matrix @ vector`. None is rounded if the matrix's row sums need at most `bits` bits."""
    return matrix @ np.column_stack([np.zeros((len(vector), 0)), *pieces(vector, 53 - bits)])


def terms(matrix: Floats, vector: Floats) -> Iterator[list[float]]:
    """For each row of any matrix, numbers that add up exactly to its product with `vector`."""
    for rows in blocks(len(matrix)):
        parts = (products(piece, vector, 18 + len(vector).bit_length()) for piece in pieces(matrix[rows], 18))
        yield from np.hstack([matrix[rows, :0], *parts]).tolist()


def add_up(to_variables: sparse.csr_array, of_groups: Sequence[list[float]], start: Floats) -> Floats:
    """For each variable, `start` plus all terms of its groups, rounded once."""
    members, bounds = to_variables.indices.tolist(), pairwise(to_variables.indptr.tolist())
    sums = (chain([first], *(of_groups[g] for g in members[a:b])) for first, (a, b) in zip(start, bounds, strict=True))
    return np.array([math.fsum(each) for each in sums])


def merge(xtwx: Floats, to_variables: sparse.csr_array) -> Floats:
    """X'WX of variables that are sums of groups."""
    size = to_variables.shape[0]
    merged = np.empty((size, size))
    for rows in blocks(len(xtwx)):
        if rows.start < size:
            merged[rows] = (to_variables @ (to_variables[rows] @ xtwx).T).T
    return merged


class Cholesky:
    """The pivoted factor of a symmetric matrix, which it overwrites.

    The matrix is scaled by `diagonal`. Variables enter the `basis` as long as one adds more than `tolerance` to it.
    Solutions are 0 in the other, `dependent` variables. Right sides may be vectors or matrices.
    """

    def __init__(self, matrix: Floats, diagonal: Floats, tolerance: float) -> None:
        self.size, self.scale = len(matrix), 1 / np.sqrt(diagonal)
        for rows in blocks(self.size):
            matrix[rows] *= np.outer(self.scale[rows], self.scale)
        factor, order, rank = matrix.T, np.arange(self.size), 0
        if matrix.diagonal().max(initial=0) > tolerance:  # LAPACK takes the first pivot however small it is.
            factor, pivots, rank, _ = linalg.lapack.dpstrf(factor, tol=tolerance, overwrite_a=True)
            order = pivots - 1
        self.rank, self.basis, self.dependent = rank, order[:rank], order[rank:]

        # Below its diagonal, the factor still holds the scaled matrix.
        self._coupling = np.empty((rank, self.size - rank), order="F")
        for column, at in enumerate(self.dependent):
            self._coupling[:, column] = np.concatenate([factor[at, :at], factor[at:, at]])[self.basis]
        # LAPACK would be given a copy of the basis's corner, unless its columns follow each other in memory.
        self._upper = factor.ravel(order="F")[: rank * rank].reshape((rank, rank), order="F")
        for column in range(rank if rank < self.size else 0):
            self._upper[:, column] = factor[:rank, column]

    def solve(self, right: Floats) -> Floats:
        return self._spread(self._solve(self._gather(right)))

    def forward(self, right: Floats) -> Floats:
        """The first half of `solve`. It leads to coordinates in which the matrix is the identity."""
        return self._substitute(self._gather(right), "T")

    def backward(self, half: Floats) -> Floats:
        """The second half of `solve`."""
        return self._spread(self._substitute(half.copy(order="F"), "N"))

    def null_space(self) -> Floats:
        """One column for each dependent variable."""
        vectors = self._spread(self._solve(-self._coupling))
        vectors[self.dependent, np.arange(len(self.dependent))] = self.scale[self.dependent]
        return vectors

    def invert(self) -> Floats:
        """The diagonal of the inverse, NaN outside the basis. It uses up the factor."""
        diagonal = np.full(self.size, np.nan)
        if self.rank:
            inverse = linalg.lapack.dpotri(self._upper, overwrite_c=True)[0]
            diagonal[self.basis] = inverse.diagonal() * self.scale[self.basis] ** 2
        del self._upper
        return diagonal

    def _gather(self, right: Floats) -> Floats:
        scaled = right[self.basis]
        np.multiply(scaled.T, self.scale[self.basis], out=scaled.T)
        return scaled

    def _spread(self, scaled: Floats) -> Floats:
        np.multiply(scaled.T, self.scale[self.basis], out=scaled.T)
        solution = np.zeros((self.size, *scaled.shape[1:]))
        solution[self.basis] = scaled
        return solution

    def _solve(self, scaled: Floats) -> Floats:
        if scaled.size:
            scaled = linalg.cho_solve((self._upper, False), scaled, overwrite_b=True, check_finite=False)
        return scaled

    def _substitute(self, scaled: Floats, trans: str) -> Floats:
        if scaled.size:
            scaled = linalg.solve_triangular(self._upper, scaled, trans, overwrite_b=True, check_finite=False)
        return scaled
