"""Weighted least squares from the normal equations, with the iterations of VB R.1.b and ÄB IV. Pure functions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse, special

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

TOLERANCE = 1e-9  # a coefficient counts as negative, or as higher than another, only beyond this
RANK_TOLERANCE = 1e-11  # on X'WX scaled to a unit diagonal; one person's single day among 74 million stays above it


@dataclass(frozen=True)
class Solution:
    coefficients: Floats
    undetermined: Flags  # the variables that take part in a linear dependence
    inverse_diagonal: Floats  # of X'WX; NaN for the undetermined
    rank: int


@dataclass(frozen=True)
class Sample:
    """What standard errors need beyond the normal equations."""

    persons: int
    ytwy: float
    significance: float | None = None  # if set, a group whose p-value is not below it is taken out too


@dataclass(frozen=True)
class Round:
    """One solve and what followed from it. All arrays have one entry per group."""

    coefficients: Floats
    variable: Indices  # the lowest index among the groups estimated as one
    estimated: Flags  # false for a group taken out in an earlier round
    undetermined: Flags
    standard_errors: Floats  # NaN where there is none
    p_values: Floats
    zeroed: Flags
    merged: tuple[tuple[int, int], ...]  # the violated pairs (dominant, dominated)


def solve(xtwx: Floats, xtwy: Floats) -> Solution:
    """The least-squares coefficients; of minimum norm where the variables are collinear. No variable may be empty."""
    size = len(xtwy)
    if size == 0:
        return Solution(np.zeros(0), np.zeros(0, dtype=np.bool_), np.zeros(0), 0)
    scale = 1 / np.sqrt(np.diag(xtwx))
    scaled = xtwx * np.outer(scale, scale)
    factor, pivots, rank, _ = linalg.lapack.dpstrf(scaled, tol=RANK_TOLERANCE)
    basis, dependent = pivots[:rank] - 1, pivots[rank:] - 1
    cholesky = (factor[:rank, :rank], False)

    coefficients = np.zeros(size)
    for refining in (False, True):  # The second pass corrects the rounding error of the first.
        residual = exact_residual(xtwx, xtwy, coefficients) if refining else xtwy
        coefficients[basis] += scale[basis] * linalg.cho_solve(cholesky, (scale * residual)[basis])
    inverse_diagonal = np.full(size, np.nan)
    inverse_diagonal[basis] = np.diag(linalg.lapack.dpotri(cholesky[0])[0]) * scale[basis] ** 2
    if rank == size:
        return Solution(coefficients, np.zeros(size, dtype=np.bool_), inverse_diagonal, rank)

    null_space = np.zeros((size, size - rank))
    null_space[basis] = -linalg.cho_solve(cholesky, scaled[np.ix_(basis, dependent)])
    null_space[dependent] = np.eye(size - rank)
    orthonormal, _ = np.linalg.qr(null_space * scale[:, None])
    undetermined = np.linalg.norm(orthonormal, axis=1) > 1e-6
    coefficients -= orthonormal @ (orthonormal.T @ coefficients)
    return Solution(coefficients, undetermined, np.where(undetermined, np.nan, inverse_diagonal), rank)


def exact_residual(matrix: Floats, right: Floats, vector: Floats) -> Floats:
    """`right - matrix @ vector`, rounded once. It needs no long double, which Windows and ARM Macs do not have."""

    def halves(values: Floats) -> tuple[Floats, Floats]:  # Veltkamp's split; products of halves are exact.
        spread = values * (2**27 + 1)
        high = spread - (spread - values)
        return high, values - high

    terms = np.hstack([right[:, None], *(-half * other for half in halves(matrix) for other in halves(vector))])
    return np.array([math.fsum(row[row != 0].tolist()) for row in terms])


def t_tests(solution: Solution, xtwy: Floats, sample: Sample) -> tuple[Floats, Floats]:
    """Classical WLS standard errors and two-sided p-values, with persons minus groups degrees of freedom."""
    freedom = sample.persons - solution.rank
    variance = max(sample.ytwy - float(solution.coefficients @ xtwy), 0) / freedom if freedom > 0 else np.nan
    errors = np.sqrt(variance * solution.inverse_diagonal)
    with np.errstate(divide="ignore", invalid="ignore"):
        return errors, 2 * special.stdtr(freedom, -np.abs(solution.coefficients / errors))


def iterate(
    xtwx: Floats, xtwy: Floats, may_be_negative: Flags, pairs: Sequence[tuple[int, int]], sample: Sample | None = None
) -> list[Round]:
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
        errors, p_values = np.full((2, len(xtwy)), np.nan)
        if sample:
            errors[groups], p_values[groups] = (v[columns] for v in t_tests(solution, to_variables @ xtwy, sample))

        zeroed = (coefficients < -TOLERANCE) & ~may_be_negative
        if sample and sample.significance is not None:
            zeroed |= estimated & ~(p_values < sample.significance)
        counted = np.where(zeroed, 0, coefficients)
        merged = tuple((high, low) for high, low in pairs if counted[low] > counted[high] + TOLERANCE)
        undetermined = to_variables.T @ solution.undetermined > 0
        rounds.append(Round(coefficients, variable, estimated, undetermined, errors, p_values, zeroed, merged))

        estimated = estimated & ~zeroed
        for high, low in merged:
            members = np.isin(variable, variable[[high, low]])
            variable = np.where(members, variable[members].min(), variable)
            estimated = estimated | members
    return rounds
