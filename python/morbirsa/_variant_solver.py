"""One round of a model variant: least squares with added groups and equality constraints.

Where added groups are collinear, the solution is that with the least sum of days * coefficient² over them, so that they
are deviations from the law's groups. What is still open then is a dependence among the law's groups alone, and gets
the minimum norm as in `solver.solve`. Neither step changes a prediction, so neither touches a constraint.

Days are whole numbers, which makes exact residuals cheap. An amount is a row of doubles that add up to it.
"""

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from morbirsa._algebra import Cholesky, add_up, blocks, merge, products
from morbirsa.solver import RANK_TOLERANCE, Flags, Floats, Indices, Solution, _dependence, _factor

SAFE_PIVOT = 0.05  # an added group with a smaller share of its own is pivoted with the law's, lest it blur the rank
ROUNDING = 1e-13  # relative; a day's difference between two national groups is far above it
HALF_A_CENT = 0.005
STEPS = 30


class Contradiction(Exception):
    """The constraints at these positions cannot all hold."""

    def __init__(self, constraints: Indices) -> None:
        self.constraints = constraints


@dataclass(frozen=True)
class Constraints:
    """`days @ coefficients = spending`, with one column of `days` for each group."""

    days: Floats
    spending: Floats

    def independent(self, days: Floats) -> Indices:
        """The constraints from which the others follow, given their `days` by variable."""
        lengths = np.maximum(np.linalg.norm(days, axis=1), 1)
        targets, order, rank = self.spending[:, 0] / lengths, np.arange(len(days)), 0
        shares = np.zeros((0, len(days)))
        if days.any():
            upper, order = linalg.qr(days.T / lengths, mode="r", pivoting=True)
            rank = int((np.abs(upper.diagonal()) > ROUNDING).sum())
            shares = linalg.solve_triangular(upper[:rank, :rank], upper[:rank])[:, rank:]
        basis, implied = order[:rank], order[rank:]
        noise = ROUNDING * np.abs(targets).max(initial=0) * (1 + np.abs(shares).sum(axis=0))
        missed = np.abs(targets[implied] - targets[basis] @ shares) > noise + HALF_A_CENT / lengths[implied]
        if missed.any():
            raise Contradiction(np.union1d(implied[missed], basis[(np.abs(shares[:, missed]) > 1e-9).any(axis=1)]))
        return np.sort(basis)


class Variant:
    """What all rounds of a fit share. No round changes the added groups, so they are eliminated once."""

    def __init__(self, xtwx: Floats, xtwy: Floats, added: Flags, constraints: Constraints, with_inverse: bool) -> None:
        self.xtwx, self.xtwy, self.added = xtwx, xtwy, added
        self.constraints, self.with_inverse = constraints, with_inverse
        sums = (xtwx.sum(axis=1), constraints.days.sum(axis=0), constraints.days.sum(axis=1))
        self.bits = int(np.concatenate(sums).max(initial=0)).bit_length()

        self.first = Cholesky(xtwx[np.ix_(added, added)], xtwx.diagonal()[added], SAFE_PIVOT)
        self.remaining = np.setdiff1d(np.arange(len(xtwx)), np.flatnonzero(added)[self.first.basis])
        self.overlap = np.empty((len(self.remaining), self.first.rank))
        for rows in blocks(len(self.remaining)):
            self.overlap[rows] = self.first.forward(xtwx[np.ix_(self.remaining[rows], added)].T).T

    def solve(self, to_variables: sparse.csr_array) -> Solution:
        """Corrects the solution by its exact residuals until it stands still."""
        system = _System(self, to_variables)
        kept = self.constraints.independent((to_variables @ self.constraints.days.T).T)
        days, spending = self.constraints.days[kept], self.constraints.spending[kept]
        directions, upper = np.linalg.qr(system.forward(to_variables @ days.T))
        each_constraint = sparse.eye_array(len(kept), format="csr")

        coefficients, multipliers = np.zeros(to_variables.shape[0]), np.zeros(len(kept))
        for _ in range(STEPS):
            of_groups, before = to_variables.T @ coefficients, coefficients
            fitted = products(self.xtwx, -of_groups, self.bits), products(days.T, -multipliers, self.bits)
            half = system.forward(_total(to_variables, [self.xtwy, *fitted]))
            gap = _total(each_constraint, [spending, products(days, -of_groups, self.bits)])
            excess = directions.T @ half - np.linalg.solve(upper.T, gap)
            multipliers = multipliers + np.linalg.solve(upper, excess)
            coefficients = system.choose(coefficients + system.backward(half - directions @ excess))
            if (np.abs(coefficients - before) <= 1e-10 + 1e-15 * np.abs(coefficients).max(initial=0)).all():
                inverse_diagonal = system.variances() if self.with_inverse else np.full(len(coefficients), np.nan)
                return Solution(coefficients, system.undetermined, inverse_diagonal, system.rank)
        raise FloatingPointError


def _total(to_variables: sparse.csr_array, amounts: list[Floats]) -> Floats:
    """The sum of the groups' amounts by variable, rounded once."""
    return add_up(to_variables, np.hstack(amounts).tolist(), np.zeros(to_variables.shape[0]))


class _System:
    """X'WX of one round's variables, factored in two stages: the eliminated groups, and then all that remain."""

    def __init__(self, variant: Variant, to_variables: sparse.csr_array) -> None:
        self.variant, self.to_variables = variant, to_variables
        self.added = to_variables @ variant.added > 0
        self.weights = to_variables @ (variant.added * variant.xtwx.diagonal())
        self.law = np.flatnonzero(~self.added)
        self.undetermined = np.zeros(len(self.added), dtype=np.bool_)

        second = _factor(variant.xtwx, to_variables[self.law])
        self.law_null_space, self.undetermined[self.law] = _dependence(second.null_space())
        self.rest, self.overlap = self.law, np.zeros((len(self.law), 0))
        if self.added.any():
            # Without the law's own dependences, each dependence that is left moves an added group.
            to_remaining = to_variables[:, variant.remaining]
            self.rest = np.setdiff1d(np.flatnonzero(to_remaining.sum(axis=1)), self.law[second.dependent])
            del second
            self.overlap = to_remaining[self.rest] @ variant.overlap
            second = self._complement()
        self.second, self.rank = second, variant.first.rank + second.rank

        self.null_space = np.zeros((len(self.added), len(second.dependent) if self.added.any() else 0))
        if self.null_space.size:
            self.null_space[self.rest] = vectors = second.null_space()
            for columns in blocks(len(self.added)):
                self.null_space[self.added, columns] -= variant.first.backward(self.overlap.T @ vectors[:, columns])
        weighted = self.null_space * np.sqrt(self.weights)[:, None]
        cost = weighted.T @ weighted
        self.cost = Cholesky(cost, np.maximum(cost.diagonal(), 1e-100), 1e-15)
        self.explained: list[Floats] = []

    def _complement(self) -> Cholesky:
        """The factor of what the eliminated groups leave unexplained of the others: the Schur complement."""
        matrix = merge(self.variant.xtwx, self.to_variables[self.rest])
        days = matrix.diagonal().copy()
        for rows in blocks(len(matrix)):
            matrix[rows] -= self.overlap[rows] @ self.overlap.T
        return Cholesky(matrix, days, RANK_TOLERANCE)

    def forward(self, right: Floats) -> Floats:
        first = self.variant.first.forward(right[self.added])
        return np.concatenate([first, self.second.forward(right[self.rest] - self.overlap @ first)])

    def backward(self, half: Floats) -> Floats:
        first, second = np.split(half, [self.variant.first.rank])
        solution = np.zeros(len(self.added))
        solution[self.rest] = rest = self.second.backward(second)
        solution[self.added] += self.variant.first.backward(first - self.overlap.T @ rest)
        return solution

    def choose(self, coefficients: Floats) -> Floats:
        """Among the coefficients that predict the same, those that the module's rule prefers."""
        if self.null_space.size:
            # The null space is orthogonal to X'WX, but is known only to a rounding error. So all that X'WX explains of
            # the cost's slope is taken out first, more exactly with each call.
            slope = self.to_variables.T @ (self.weights * coefficients)[:, None]
            more = self.backward(self.forward(_total(self.to_variables, [slope, *self.explained])))
            self.explained.append(products(self.variant.xtwx, self.to_variables.T @ -more, self.variant.bits))
            left = _total(self.to_variables, [slope, *self.explained])
            coefficients = coefficients - self.null_space @ self.cost.solve(self.null_space.T @ left)
        coefficients[self.law] -= self.law_null_space @ (self.law_null_space.T @ coefficients[self.law])
        return coefficients

    def variances(self) -> Floats:
        """Of the chosen coefficients, per unit of residual variance. NaN where the choice alone sets a coefficient."""
        variances = np.empty(len(self.added))
        for columns in blocks(len(variances)):
            unit = np.eye(len(variances), len(variances[columns]), -columns.start)
            unit -= self.weights[:, None] * (self.null_space @ self.cost.solve(self.null_space[columns].T))
            variances[columns] = (self.forward(unit) ** 2).sum(axis=0)
        fixed = self.added & (variances * self.weights < ROUNDING)
        return np.where(self.undetermined | fixed, np.nan, variances)
