"""Weighted least squares from the normal equations, and the iteration of VB R.1.b.v-vii. Pure functions."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

TOLERANCE = 1e-9  # a coefficient counts as negative, or as higher than another, only beyond this
RANK_TOLERANCE = 1e-11  # on X'WX scaled to a unit diagonal; one person's single day among 74 million stays above it


@dataclass(frozen=True)
class Solution:
    coefficients: Floats
    undetermined: Flags  # the variables that take part in a linear dependence


@dataclass(frozen=True)
class Round:
    """One solve and what followed from it. All arrays have one entry per group."""

    coefficients: Floats
    variable: Indices  # the lowest index among the groups estimated as one
    estimated: Flags  # false for a group taken out in an earlier round
    undetermined: Flags
    zeroed: Flags
    merged: tuple[tuple[int, int], ...]  # the violated pairs (dominant, dominated)


def solve(xtwx: Floats, xtwy: Floats) -> Solution:
    """The least-squares coefficients; of minimum norm where the variables are collinear. No variable may be empty."""
    size = len(xtwy)
    if size == 0:
        return Solution(np.zeros(0), np.zeros(0, dtype=np.bool_))
    scale = 1 / np.sqrt(np.diag(xtwx))
    scaled = xtwx * np.outer(scale, scale)
    factor, pivots, rank, _ = linalg.lapack.dpstrf(scaled, tol=RANK_TOLERANCE)
    basis, dependent = pivots[:rank] - 1, pivots[rank:] - 1
    cholesky = (factor[:rank, :rank], False)

    coefficients = np.zeros(size)
    for _ in range(2):  # The second pass corrects the rounding error of the first, from a residual in long double.
        residual = (xtwy - xtwx.astype(np.longdouble) @ coefficients).astype(np.float64)
        coefficients[basis] += scale[basis] * linalg.cho_solve(cholesky, (scale * residual)[basis])
    if rank == size:
        return Solution(coefficients, np.zeros(size, dtype=np.bool_))

    null_space = np.zeros((size, size - rank))
    null_space[basis] = -linalg.cho_solve(cholesky, scaled[np.ix_(basis, dependent)])
    null_space[dependent] = np.eye(size - rank)
    orthonormal, _ = np.linalg.qr(null_space * scale[:, None])
    return Solution(
        coefficients - orthonormal @ (orthonormal.T @ coefficients), np.linalg.norm(orthonormal, axis=1) > 1e-6
    )


def iterate(xtwx: Floats, xtwy: Floats, may_be_negative: Flags, pairs: Sequence[tuple[int, int]]) -> list[Round]:
    """Solve, zero the negative coefficients and merge the violated pairs, until a round changes nothing.

    A merged group is estimated afresh even if a member had been taken out. The iteration ends, since merges cannot be
    undone and between two of them groups only leave.
    """
    variable = np.arange(len(xtwy))
    estimated = np.ones(len(xtwy), dtype=np.bool_)
    rounds: list[Round] = []
    while not rounds or rounds[-1].zeroed.any() or rounds[-1].merged:
        groups = np.flatnonzero(estimated)
        variables, columns = np.unique(variable[groups], return_inverse=True)
        to_variables = sparse.csr_array((np.ones(len(groups)), (columns, groups)), shape=(len(variables), len(xtwy)))
        solution = solve(to_variables @ (to_variables @ xtwx).T, to_variables @ xtwy)
        coefficients = to_variables.T @ solution.coefficients

        zeroed = (coefficients < -TOLERANCE) & ~may_be_negative
        counted = np.where(zeroed, 0, coefficients)
        merged = tuple((high, low) for high, low in pairs if counted[low] > counted[high] + TOLERANCE)
        rounds.append(
            Round(coefficients, variable, estimated, to_variables.T @ solution.undetermined > 0, zeroed, merged)
        )

        estimated = estimated & ~zeroed
        for high, low in merged:
            members = np.isin(variable, variable[[high, low]])
            variable = np.where(members, variable[members].min(), variable)
            estimated = estimated | members
    return rounds
