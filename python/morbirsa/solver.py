"""Weighted least squares from the normal equations, with the iterations of VB R.1.b and ÄB IV. Pure functions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy import sparse, special

from morbirsa import _algebra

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
    return _solve(xtwx, xtwy, sparse.eye_array(len(xtwy), format="csr"))


def _solve(xtwx: Floats, xtwy: Floats, to_variables: sparse.csr_array, with_inverse: bool = True) -> Solution:
    """`solve` for variables that are sums of groups. Beside X'WX it holds one matrix, the factor."""
    right, factor = to_variables @ xtwy, _factor(xtwx, to_variables)
    coefficients = factor.solve(right)
    fitted = list(_algebra.terms(xtwx, to_variables.T @ -coefficients))
    coefficients += factor.solve(_algebra.add_up(to_variables, fitted, right))  # corrects the rounding error

    null_space, rank = factor.null_space(), factor.rank
    inverse_diagonal = factor.invert() if with_inverse else np.full(len(right), np.nan)
    del factor
    orthonormal, undetermined = _dependence(null_space)
    coefficients -= orthonormal @ (orthonormal.T @ coefficients)
    return Solution(coefficients, undetermined, np.where(undetermined, np.nan, inverse_diagonal), rank)


def _factor(xtwx: Floats, to_variables: sparse.csr_array) -> _algebra.Cholesky:
    merged = _algebra.merge(xtwx, to_variables)
    return _algebra.Cholesky(merged, merged.diagonal(), RANK_TOLERANCE)


def _dependence(null_space: Floats) -> tuple[Floats, Flags]:
    """An orthonormal basis of the null space, and the variables that take part in it."""
    orthonormal, _ = np.linalg.qr(null_space)
    return orthonormal, np.linalg.norm(orthonormal, axis=1) > 1e-6


def exact_residual(matrix: Floats, right: Floats, vector: Floats) -> Floats:
    """`right - matrix @ vector`, rounded once. It needs no long double, which Windows and ARM Macs do not have."""
    return _algebra.add_up(sparse.eye_array(len(right), format="csr"), list(_algebra.terms(matrix, -vector)), right)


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
    solve_round = partial(_solve, xtwx, xtwy, with_inverse=sample is not None)
    return _iterate(solve_round, xtwy, may_be_negative, pairs, sample, np.zeros(len(xtwy), dtype=np.bool_))


def _iterate(
    solve_round: Callable[[sparse.csr_array], Solution],
    xtwy: Floats,
    may_be_negative: Flags,
    pairs: Sequence[tuple[int, int]],
    sample: Sample | None,
    always_kept: Flags,
) -> list[Round]:
    variable = np.arange(len(xtwy))
    estimated = np.ones(len(xtwy), dtype=np.bool_)
    rounds: list[Round] = []
    while not rounds or rounds[-1].zeroed.any() or rounds[-1].merged:
        groups = np.flatnonzero(estimated)
        variables, columns = np.unique(variable[groups], return_inverse=True)
        to_variables = sparse.csr_array((np.ones(len(groups)), (columns, groups)), shape=(len(variables), len(xtwy)))
        solution = solve_round(to_variables)
        coefficients = to_variables.T @ solution.coefficients
        errors, p_values = np.full((2, len(xtwy)), np.nan)
        if sample:
            errors[groups], p_values[groups] = (v[columns] for v in t_tests(solution, to_variables @ xtwy, sample))

        zeroed = (coefficients < -TOLERANCE) & ~may_be_negative
        if sample and sample.significance is not None:
            zeroed |= estimated & ~(p_values < sample.significance)
        zeroed &= ~always_kept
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
