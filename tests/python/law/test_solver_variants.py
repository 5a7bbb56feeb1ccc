"""Folds, constraints and added groups, against dense least squares on persons and against exact fractions."""

import tracemalloc
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction

import duckdb
import numpy as np
import pyarrow as pa
import pytest
from scipy import linalg, sparse

from morbirsa import _equations, dbt_models, regression
from morbirsa.errors import InputError, RunError, unmarked

MONEY = pa.decimal128(28, 2)


@dataclass
class Model:
    """Persons, and the groups that a variant estimates and constrains. A name with `=` is that of an added group."""

    members: dict
    days: np.ndarray
    cents: np.ndarray
    groups: list
    constrained: list = field(default_factory=list)
    pairs: list = field(default_factory=list)
    free: bool = False  # whether the law's groups may be negative

    @property
    def folds(self):
        """Some persons are in no fold."""
        return np.arange(len(self.days)) % 4

    def design(self, names):
        return np.array([self.members[name] for name in names], dtype=np.int64).reshape(-1, len(self.days)).T

    def occupied(self, names, without):
        return [name for name in names if self.members[name][self.folds != without].any()]

    def equations(self):
        names, tables = np.array(list(self.members)), []
        for fold in range(4):
            x = sparse.csr_array(self.design(names) * (self.folds == fold)[:, None])
            pairs, cents = sparse.triu(x.T @ (x * self.days[:, None])).tocoo(), x.T @ self.cents
            a, b = np.where((pairs.row + pairs.col + fold) % 2, pairs.coords, pairs.coords[::-1])
            amounts = [Decimal(int(cents[i])) / 100 if i == j else None for i, j in zip(a, b, strict=True)]
            columns = {"gruppe_a": names[a], "gruppe_b": names[b], "tage": pairs.data, "koepfe": pairs.data}
            keys = {"lauf": pa.repeat("JA", len(a)), "falte": pa.array([fold or None] * len(a), pa.int32())}
            tables += [pa.table(keys | columns | {"ausgaben": pa.array(amounts, MONEY)})] if len(a) else []
        return pa.concat_tables(tables)

    def regressors(self, folds=(None,), **columns):
        rows = [
            {"lauf": "JA", "rechnung": "r", "variante": "probe", "ohne_falte": fold, "risikogruppe": name}
            | {"negativ_zulaessig": self.free or "=" in name, "zusatz": "=" in name, "bedingung": constraint}
            | {column: value(name) for column, value in columns.items()}
            for fold in folds
            for constraint, names in ((False, self.groups), (True, self.constrained))
            for name in self.occupied(names, fold)
        ]
        return pa.Table.from_pylist(rows)

    def hierarchy(self):
        return pa.table({"dominant": [high for high, _ in self.pairs], "dominiert": [low for _, low in self.pairs]})

    def sizes(self, significance=None):
        squares = float(((self.cents / 100) ** 2 / self.days).sum())
        return pa.Table.from_pylist(
            [{"lauf": "JA", "personen": len(self.days), "quadratsumme": squares, "signifikanz": significance}]
        )

    def fit(self, folds=(None,), **columns):
        return call(dbt_models._fit, self.equations(), self.regressors(folds, **columns), self.hierarchy())

    def regress(self, significance=None, **columns):
        tables = self.equations(), self.sizes(significance), self.regressors(**columns), self.hierarchy()
        return call(dbt_models.regress, *tables)


def call(function, *tables):
    """With relations of one session, as in a dbt model."""
    with duckdb.connect(config={"threads": 1}) as session:
        return function(*map(session.from_arrow, tables)).to_pylist()


def population(seed, persons=500):
    rng = np.random.default_rng(seed)
    age, tariff, region = (rng.integers(count, size=persons) for count in (4, 3, 3))
    members = {f"AGG{n}": age == n for n in range(4)} | {f"HMG{n}": rng.random(persons) < 0.15 for n in range(10)}
    days = rng.integers(1, 366, size=persons)
    per_day = np.array([*members.values()]).T @ np.r_[rng.uniform(5, 9, 4), rng.normal(1, 2, 10)]
    cents = (100 * days * (per_day + tariff + rng.lognormal(0, 1, persons))).astype(np.int64)
    law = list(members)
    members |= {f"tarif={n}": tariff == n for n in range(3)} | {f"region={n}": region == n for n in range(3)}
    members |= {f"HMG{h}*alter={n}": members[f"HMG{h}"] & (age // 2 == n) for h in range(5) for n in range(2)}
    members |= {"selten=ja": np.arange(persons) == 1, "HMG_wie_9": members["HMG9"], "wie=HMG8": members["HMG8"]}
    pairs = [(f"HMG{a}", f"HMG{b}") for a in range(9) for b in range(a + 1, 9) if rng.random() < 0.15]
    return Model(members, days, cents, law, pairs=pairs)


def variant(seed, added=(), constrained=()):
    model = population(seed)
    more, constrained = ([n for n in model.members if any(word in n for word in ws)] for ws in (added, constrained))
    return replace(model, groups=sorted(model.groups + more), constrained=constrained)


def estimator(x, days, z, added):
    """By the null-space method: the matrix that turns spending per day into coefficients, and what stays open."""
    root = np.sqrt(days)
    steps = [(z.T * days @ x, z.T * days), (x * root[:, None], np.diag(root))]
    steps.append((np.diag(np.sqrt(days @ x) * added), np.zeros((x.shape[1], len(days)))))
    solution, free = np.zeros((x.shape[1], len(days))), np.eye(x.shape[1])
    for matrix, target in steps:
        if matrix.size and free.size:
            left, values, right = linalg.svd(matrix @ free, full_matrices=len(matrix) < free.shape[1])
            rank = (values > 1e-7).sum()
            solution += free @ (right[:rank].T / values[:rank]) @ (left[:, :rank].T @ (target - matrix @ solution))
            free = free @ right[rank:].T
    return solution, np.linalg.norm(free, axis=1) > 1e-6


def expected_rounds(model, without=None):
    """For each round, the coefficient of each group and whether it is undetermined."""
    kept, groups = model.folds != without, model.occupied(model.groups, without)
    days, per_day, z = model.days[kept], (model.cents / 100 / model.days)[kept], model.design(model.constrained)[kept]
    together, out = {name: frozenset([name]) for name in groups}, set()
    while True:
        variables = sorted({together[name] for name in groups if name not in out}, key=min)
        x = np.column_stack([model.design(variable)[kept].sum(axis=1) for variable in variables])
        matrix, open_ = estimator(x, days, z, np.array(["=" in min(variable) for variable in variables]))
        solved = dict(zip(variables, zip(matrix @ per_day, open_, strict=True), strict=True))
        found = {name: solved.get(together[name], (0, False)) for name in groups}
        yield found
        negative = {name for name in groups if found[name][0] < -1e-9 and "=" not in name and not model.free}
        counted = {name: 0 if name in negative else found[name][0] for name in groups}
        violated = [(high, low) for high, low in model.pairs if counted[low] > counted[high] + 1e-9]
        if not negative and not violated:
            return
        out |= negative
        for high, low in violated:
            union = together[high] | together[low]
            together, out = together | dict.fromkeys(union, union), out - union


def assert_equal(rows, expected):
    assert [row["risikogruppe"] for row in rows] == sorted(expected)
    values, undetermined = zip(*(expected[row["risikogruppe"]] for row in rows), strict=True)
    np.testing.assert_allclose([float(row["koeffizient"]) for row in rows], values, atol=1e-9, rtol=0)
    assert [row["unbestimmt"] for row in rows] == list(undetermined)


VARIANTS = {
    "the law's groups": {},
    "constraints": {"constrained": ["tarif=0", "region=1"]},
    "redundant constraints": {"constrained": ["tarif=0", "HMG0"]},
    "a constraint on a regressor": {"added": ["tarif=0"], "constrained": ["tarif=0", "HMG3*"]},
    "a Merkmal that everybody has": {"added": ["tarif"]},
    "interactions": {"added": ["*"]},
    "everything": {"added": ["tarif", "region=0", "*", "selten", "wie"], "constrained": ["region", "tarif=1"]},
    "added groups collinear with each other": {"added": ["tarif", "region", "wie"]},
}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", VARIANTS)
def test_each_fold_equals_the_dense_calculation_on_the_other_persons(name, seed, monkeypatch):
    monkeypatch.setattr(_equations, "BATCH", 500)
    model = variant(seed, **VARIANTS[name])
    rows = model.fit([None, 1, 3])
    for fold in (None, 1, 3):
        assert_equal([row for row in rows if row["ohne_falte"] == fold], [*expected_rounds(model, fold)][-1])


@pytest.mark.parametrize("seed", range(3))
def test_every_round_meets_the_constraints_and_has_no_standard_errors(seed):
    model = variant(seed, **VARIANTS["everything"])
    rows, rounds = model.regress(significance=0.05), [*expected_rounds(model)]
    assert rows[-1]["runde"] == len(rounds)
    z = model.design(model.constrained)
    for number, expected in enumerate(rounds, start=1):
        assert_equal(found := [row for row in rows if row["runde"] == number], expected)
        prediction = model.design(model.groups) @ [float(row["koeffizient"]) for row in found] * model.days
        np.testing.assert_allclose(prediction @ z, model.cents @ z / 100, rtol=1e-11)
    assert {"auf_null_gesetzt", "vereinigt"} <= {row["schritt"] for row in rows}
    assert {row["schritt"] for row in rows if "=" in row["risikogruppe"]} == {"beibehalten"}
    assert {row["risikogruppe"] for row in rows if row["unbestimmt"]} == {"HMG9", "HMG_wie_9"}
    assert {(row["standardfehler"], row["p_wert"]) for row in rows} == {(None, None)}


def test_standard_errors_are_those_of_the_chosen_coefficients():
    model = replace(variant(0, added=["tarif", "region", "*", "wie"]), pairs=[], free=True)
    x, per_day = model.design(model.groups), model.cents / 100 / model.days
    matrix, _ = estimator(x, model.days, model.design([]), np.array(["=" in name for name in model.groups]))
    variance = model.days @ (per_day - x @ matrix @ per_day) ** 2 / (len(x) - np.linalg.matrix_rank(x))
    expected = dict(zip(model.groups, np.sqrt(variance * (matrix**2 / model.days).sum(axis=1)), strict=True))
    found = {row["risikogruppe"]: row["standardfehler"] or 0 for row in model.regress()}
    assert found == pytest.approx(expected | {"HMG9": 0, "HMG_wie_9": 0, "wie=HMG8": 0}, rel=1e-7)


def test_standard_errors_can_be_left_out_without_changing_a_round():
    model = variant(0, added=["region"])
    with_errors, without = (model.regress(1e-30, mit_standardfehler=lambda _, v=value: v) for value in (None, False))
    assert without == [row | {"standardfehler": None, "p_wert": None} for row in with_errors] != with_errors
    assert any("not significant" in (row["grund"] or "") for row in without)
    assert {row["schritt"] for row in without if "=" in row["risikogruppe"]} == {"beibehalten"}


def test_spending_in_the_regressors_replaces_that_of_the_equations():
    model = variant(0, **VARIANTS["everything"])
    capped = replace(model, cents=np.minimum(model.cents, 300_000))
    rows = model.fit(ausgaben=lambda name: Decimal(int(capped.cents @ capped.members[name])) / 100)
    assert_equal(rows, [*expected_rounds(capped)][-1])


def test_the_model_in_force_has_the_same_digits_as_without_the_further_columns():
    model = variant(1, added=["HMG_wie"])
    plain = model.regressors().select(["lauf", "rechnung", "risikogruppe", "negativ_zulaessig"])
    rounds = regression.regress(model.equations(), model.sizes(), plain, model.hierarchy())
    assert rounds.schema == regression.ROUNDS
    last = rounds.filter(rounds["letzte_runde"]).to_pylist()
    assert [
        {name: row.get(name) for name in found} for row, found in zip(last, model.fit(), strict=True)
    ] == model.fit()


def test_added_groups_that_span_all_others_are_deviations_from_them():
    """Two groups with means 2 (10 days) and 6 (30 days) deviate from 5."""
    members = {"AGG": np.array([True, True]), "tarif=a": np.array([True, False]), "tarif=b": np.array([False, True])}
    rows = Model(members, np.array([10, 30]), np.array([2000, 18000]), list(members)).fit()
    assert [(row["koeffizient"], row["unbestimmt"]) for row in rows] == [(5, False), (-3, False), (1, False)]


def exact(model):
    """In fractions. Each aim weighs so much more than the next that it is met first."""
    x, z = (model.design(names).astype(object) for names in (model.groups, model.constrained))
    days, cents, big = model.days.astype(object), model.cents.astype(object), 10**60
    xtwx, ztwx = x.T * days @ x, z.T * days @ x
    ties = np.diag([1 + big * own * ("=" in name) for name, own in zip(model.groups, xtwx.diagonal(), strict=True)])
    matrix = big**3 * (ztwx.T @ ztwx) + big**2 * xtwx + ties
    rows, previous = np.column_stack([matrix, big**3 * (ztwx.T @ (z.T @ cents)) + big**2 * (x.T @ cents)]), 1
    for at in range(len(rows)):  # Bareiss's elimination
        pivot = rows[at].copy()
        rows, previous = (rows * pivot[at] - np.outer(rows[:, at], pivot)) // previous, pivot[at]
        rows[at] = pivot
    return [float(Fraction(amount, 100 * previous)) for amount in rows[:, -1]]


def nation(seed):
    """Cells of billions of days, and three persons of one day."""
    rng, cell = np.random.default_rng(seed), np.arange(27)
    days = np.where(cell < 3, 1, rng.integers(1e8, 2.4e9, len(cell)))
    age, ill, tariff = (rng.permutation(cell) % 2 == 0 for _ in range(3))
    members = {"AGG0": age, "AGG1": ~age, "HMG0": ill, "HMG1": cell == 0, "HMG2": (cell == 1) | (cell == 2)}
    law = list(members)
    members |= {"tarif=a": tariff, "tarif=b": ~tariff, "HMG0*alter=0": ill & age, "HMG0*alter=1": ill & ~age}
    members |= {"HMG1*alter=0": cell == 0, "HMG2*alter=0": cell == 1, "HMG2*alter=1": cell == 2}
    members |= {
        "alle=ja": cell >= 0,
        "ohne0=ja": cell != 0,
        "ohne1=ja": cell != 1,
        "tarif=fast_a": tariff ^ (cell == 0),
    }
    members |= {"HMG_wie_0": ill}
    cents = (days * rng.uniform(300, 3000, len(cell)) * np.where(cell < 3, 100, 1)).astype(np.int64)
    return Model(members, days, cents, law, free=True)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("added", "constrained"),
    [
        (["tarif=a", "tarif=b", "HMG0*alter=0", "HMG0*alter=1", "HMG1*alter=0", "HMG2*alter=0", "HMG2*alter=1"], []),
        (["ohne1=ja"], []),
        (["alle=ja", "ohne0=ja"], []),
        (["alle=ja", "ohne1=ja", "HMG2*alter=0", "tarif=a", "tarif=b"], []),
        (["HMG_wie_0", "ohne1=ja", "HMG0*alter=0", "HMG0*alter=1"], []),
        (["HMG0*alter=0", "HMG0*alter=1"], ["tarif=a", "tarif=b", "alle=ja", "HMG2*alter=0"]),
        (["HMG1*alter=0"], ["tarif=a", "tarif=fast_a"]),
    ],
)
def test_groups_that_differ_by_a_day_in_billions_get_their_exact_coefficients(added, constrained, seed):
    model = nation(seed)
    model = replace(model, groups=sorted(model.groups + added), constrained=constrained)
    np.testing.assert_allclose([float(row["koeffizient"]) for row in model.fit()], exact(model), atol=1e-9, rtol=0)


def refusal(model, folds=(None,)):
    with pytest.raises(InputError) as caught:
        model.fit(folds)
    return unmarked(str(caught.value))


def test_constraints_that_cannot_hold_are_refused_before_anything_is_solved(monkeypatch):
    monkeypatch.setattr(regression._Fit, "solve", None)
    model = replace(variant(0, constrained=["*"]), groups=["AGG0", "AGG1"], pairs=[])
    message = refusal(model, [2])
    assert "'probe' (Lauf JA, fitted without fold 2" in message and "rounds" not in message
    assert "10 of its `deckung` constraints together: HMG0*alter=0, HMG0*alter=1, " in message
    assert "and 5 more" in message and "`mit`" in message


def three_persons(**changes):
    """The second alone has the HMG, and costs less than the first."""
    names = {
        "AGG0": [1, 1, 0],
        "AGG1": [0, 0, 1],
        "HMG": [0, 1, 0],
        "a=1": [1, 0, 0],
        "a=2": [0, 1, 0],
        "a=3": [0, 0, 1],
    }
    members = {name: np.array(flags, dtype=bool) for name, flags in names.items()}
    model = Model(members, np.array([10, 10, 10]), np.array([5000, 2000, 900]), ["AGG0", "AGG1", "HMG"])
    return replace(model, **changes)


def test_constraints_that_a_round_makes_impossible_are_refused_as_such():
    assert [row["koeffizient"] for row in three_persons(constrained=["a=1", "a=2"], free=True).fit()][::2] == [5, -3]
    message = refusal(three_persons(constrained=["a=1", "a=2", "a=3"]))
    assert "'probe' (Lauf JA) cannot meet 2 of its" in message
    assert "once the rounds of VB R.1.b have set negative groups to 0" in message and ": a=1, a=2. " in message


def test_a_constraint_on_people_outside_all_groups_is_refused():
    assert "a=3. None of these people" in refusal(three_persons(groups=["AGG0"], constrained=["a=1", "a=3"]))


def test_a_group_that_the_equations_lack_is_an_error():
    model = three_persons()
    equations = replace(model, members={"AGG0": model.members["AGG0"]}).equations()
    with pytest.raises(RunError, match="without spending: AGG1, HMG"):
        call(dbt_models._fit, equations, model.regressors())
    with pytest.raises(RunError, match="without days: AGG1, HMG"):
        call(dbt_models._fit, equations, model.regressors(ausgaben=lambda _: Decimal(1)))


def test_without_regressors_the_equations_are_not_read():
    with duckdb.connect() as session:
        equations = session.sql("select error('read') as lauf")
        found = dbt_models._fit(equations, session.from_arrow(three_persons().regressors()).limit(0), None)
    assert (len(found), found.schema.field("ohne_falte").type) == (0, pa.int32())
    assert " ".join(found.column_names) == "lauf rechnung ohne_falte risikogruppe koeffizient geschaetzt_mit unbestimmt"


@pytest.mark.parametrize(("added", "dependent"), [(0, 0), (0, 150), (1300, 150), (750, 150), (150, 150)])
def test_memory_stays_below_two_and_a_half_matrices(added, dependent):
    """The first groups are copies of the last, and the last are the added ones."""
    size, rng = 1500, np.random.default_rng(0)
    x = sparse.vstack([sparse.eye_array(size), sparse.random_array((size, size), density=0.002, rng=rng) > 0]).tocsc()
    x = sparse.hstack([x[:, size - dependent :], x[:, dependent:]])
    names = np.array([f"G{number:04}" for number in range(size)])
    pairs, sums = sparse.triu(x.T @ x).tocoo(), x.T @ rng.integers(1, 1000, 2 * size)
    columns = {"gruppe_a": names[pairs.row], "gruppe_b": names[pairs.col], "tage": pairs.data.astype(np.int64)}
    equations = pa.table(columns | {"lauf": ["JA"] * pairs.nnz, "ausgaben": sums[pairs.row]})
    keys = {"lauf": ["JA"] * size, "rechnung": ["r"] * size, "negativ_zulaessig": [True] * size}
    regressors = pa.table(keys | {"risikogruppe": names, "zusatz": np.arange(size) >= size - added})
    sizes = pa.table({"lauf": ["JA"], "personen": [2 * size], "quadratsumme": [1e12], "signifikanz": [None]})
    tracemalloc.start()
    try:
        rounds = regression.regress(equations, sizes, regressors)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert sum(rounds["unbestimmt"].to_pylist()) == (0 if added else 2 * dependent)
    assert peak / (8 * size**2) < 2.5
