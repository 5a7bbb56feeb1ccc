"""Seeded properties of the solver, against dense least squares on the person-level design (VB R.1.b)."""

from fractions import Fraction

import numpy as np
import pytest

from morbirsa.solver import TOLERANCE, exact_residual, iterate, solve

AGG, HMG = 4, 14


def problem(seed, persons=400):
    """Groups with small and partly negative effects, so that zeroing and merging both occur."""
    rng = np.random.default_rng(seed)
    design = np.hstack([np.eye(AGG)[rng.integers(AGG, size=persons)], rng.random((persons, HMG + 2)) < 0.15])
    days = rng.integers(1, 366, size=persons).astype(float)
    per_day = design @ rng.normal(1, 2, design.shape[1]) + rng.lognormal(0, 1.5, persons)
    may_be_negative = np.arange(design.shape[1]) >= AGG + HMG
    pairs = [(a, b) for a in range(AGG, AGG + HMG) for b in range(a + 1, AGG + HMG) if rng.random() < 0.12]
    return design, days, per_day, may_be_negative, pairs


def normal_equations(design, days, per_day):
    return design.T @ (design * days[:, None]), design.T @ (days * per_day)


def dense(design, days, per_day):
    root = np.sqrt(days / 365)
    return np.linalg.lstsq(design * root[:, None], per_day * root, rcond=1e-10)[0]


@pytest.mark.parametrize("seed", range(25))
def test_solution_equals_dense_least_squares(seed):
    design, days, per_day, *_ = problem(seed)
    solution = solve(*normal_equations(design, days, per_day))
    np.testing.assert_allclose(solution.coefficients, dense(design, days, per_day), atol=1e-10, rtol=0)
    assert not solution.undetermined.any()


@pytest.mark.parametrize("seed", range(25))
def test_collinear_groups_get_the_minimum_norm_solution_and_are_named(seed):
    design, days, per_day, *_ = problem(seed)
    design = np.column_stack([design, design[:, 5], design[:, 0] + design[:, 1]])
    solution = solve(*normal_equations(design, days, per_day))
    np.testing.assert_allclose(solution.coefficients, dense(design, days, per_day), atol=1e-9, rtol=0)
    assert list(np.flatnonzero(solution.undetermined)) == [0, 1, 5, design.shape[1] - 2, design.shape[1] - 1]


def test_a_group_of_one_day_beside_national_groups_is_estimated():
    days = np.array([27e9, 1.0])
    design, per_day = np.array([[1.0, 0], [1, 1]]), np.array([9.0, 1009])
    solution = solve(*normal_equations(design, days, per_day))
    np.testing.assert_allclose(solution.coefficients, [9, 1000], rtol=1e-9)


@pytest.mark.parametrize("seed", range(60))
def test_iteration_ends_with_no_negative_and_no_violated_pair(seed):
    design, days, per_day, may_be_negative, pairs = problem(seed)
    last = iterate(*normal_equations(design, days, per_day), may_be_negative, pairs)[-1]
    assert (last.coefficients[~may_be_negative] >= -TOLERANCE).all()
    assert all(last.coefficients[low] <= last.coefficients[high] + TOLERANCE for high, low in pairs)
    assert last.estimated[may_be_negative].all()

    variables = np.unique(last.variable[last.estimated])
    members = (last.variable[:, None] == variables).astype(float)
    np.testing.assert_allclose(last.coefficients, members @ dense(design @ members, days, per_day), atol=1e-9, rtol=0)


def test_the_seeded_problems_do_zero_and_merge():
    rounds = [r for seed in range(10) for r in iterate(*normal_equations(*problem(seed)[:3]), *problem(seed)[3:])]
    assert any(r.zeroed.any() for r in rounds)
    assert any(r.merged for r in rounds)


def test_a_zeroed_dominant_group_is_merged_and_estimated_afresh():
    """Disjoint groups with means -1 (10 days) and 5 (30 days) give their joint mean, 3.5."""
    rounds = iterate(np.diag([10.0, 30]), np.array([-10.0, 150]), np.array([False, False]), [(0, 1)])
    assert [(list(r.zeroed), r.merged) for r in rounds] == [([True, False], ((0, 1),)), ([False, False], ())]
    np.testing.assert_allclose(rounds[-1].coefficients, [3.5, 3.5])


def test_the_residual_is_exact_where_doubles_would_cancel():
    rng = np.random.default_rng(1)
    matrix, vector = rng.integers(0, 27e9, (20, 20)).astype(float), rng.normal(0, 10, 20)
    right = matrix @ vector
    exact = [
        float(Fraction(value) - sum(Fraction(a) * Fraction(b) for a, b in zip(row, vector, strict=True)))
        for row, value in zip(matrix, right, strict=True)
    ]
    assert any(exact)
    assert exact_residual(matrix, right, vector).tolist() == exact
