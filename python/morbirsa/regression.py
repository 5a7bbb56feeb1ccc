"""Turns the regression's input tables into matrices for the solver, and its rounds into a table."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from morbirsa._equations import Equations, Rows
from morbirsa._variant_solver import Constraints, Contradiction, Variant
from morbirsa.errors import InputError, RunError
from morbirsa.solver import TOLERANCE, Floats, Round, Sample, _iterate, iterate

ROUNDS = pa.schema(
    [
        ("lauf", pa.string()),
        ("rechnung", pa.string()),
        ("runde", pa.int32()),
        ("risikogruppe", pa.string()),
        ("koeffizient", pa.decimal128(28, 12)),
        ("standardfehler", pa.float64()),
        ("p_wert", pa.float64()),
        ("geschaetzt_mit", pa.string()),
        ("schritt", pa.string()),
        ("grund", pa.string()),
        ("unbestimmt", pa.bool_()),
        ("letzte_runde", pa.bool_()),
    ]
)
_FOLD = pa.field("ohne_falte", pa.int32())
_LAST_ROUNDS = pa.schema(
    map(ROUNDS.field, ["lauf", "rechnung", "risikogruppe", "koeffizient", "geschaetzt_mit", "unbestimmt"])
).insert(2, _FOLD)


def matrices(equations: pa.Table, groups: Sequence[str]) -> tuple[Floats, Floats]:
    """X'WX and X'Wy of the given groups, from one Lauf's rows of `normalgleichungen`."""
    names = pa.array(groups, pa.string())
    rows = equations.filter(pc.field("gruppe_a").isin(names) & pc.field("gruppe_b").isin(names))
    a, b = (pc.index_in(rows[column], names).to_numpy() for column in ("gruppe_a", "gruppe_b"))
    xtwx, xtwy = np.zeros((len(groups), len(groups))), np.zeros(len(groups))
    xtwx[a, b] = xtwx[b, a] = rows["tage"].to_numpy()
    xtwy[a[a == b]] = [float(amount) for amount in rows["ausgaben"].filter(a == b).to_pylist()]
    return xtwx, xtwy


def regress(equations: Rows, sizes: pa.Table, regressors: pa.Table, hierarchy: pa.Table | None = None) -> pa.Table:
    """All rounds of each fit that `regressors` lists. If it has the column `ohne_falte`, so has the result."""
    samples = {
        row["lauf"]: Sample(row["personen"], row["quadratsumme"], row["signifikanz"]) for row in sizes.to_pylist()
    }
    schema = ROUNDS.append(_FOLD) if _FOLD.name in regressors.column_names else ROUNDS
    tables = [schema.empty_table()]
    for fit, rounds in _run(equations, regressors, hierarchy, samples):
        for number, solved in enumerate(rounds, start=1):
            key = fit.key | {"runde": number, "letzte_runde": number == len(rounds)}
            rows = [key | row for row in _describe(solved, fit.groups)]
            for position in np.flatnonzero(~fit.with_errors):
                rows[position] |= {"standardfehler": None, "p_wert": None}
            tables.append(pa.Table.from_pylist(rows, schema))
    return pa.concat_tables(tables).combine_chunks()


def _last_rounds(equations: Rows, regressors: pa.Table, hierarchy: pa.Table | None = None) -> pa.Table:
    """The last round of each fit that `regressors` lists, without standard errors."""
    tables = [
        pa.Table.from_pylist([fit.key | row for row in _describe(rounds[-1], fit.groups)], _LAST_ROUNDS)
        for fit, rounds in _run(equations, regressors, hierarchy, None)
    ]
    return pa.concat_tables([_LAST_ROUNDS.empty_table(), *tables]).combine_chunks()


def _run(
    rows: Rows,
    regressors: pa.Table,
    hierarchy: pa.Table | None,
    samples: dict[str, Sample] | None,
) -> Iterator[tuple["_Fit", list[Round]]]:
    """Solves nothing before the constraints of all fits are checked."""
    if not regressors:
        return
    listed: dict[tuple[str, str, int | None], list[dict[str, Any]]] = defaultdict(list)
    for row in regressors.sort_by("risikogruppe").to_pylist():
        listed[row["lauf"], row["rechnung"], row.get("ohne_falte")].append(row)
    pairs = sorted((pair["dominant"], pair["dominiert"]) for pair in (hierarchy.to_pylist() if hierarchy else []))
    equations = Equations(rows, regressors["risikogruppe"].to_pylist())
    for fit in [_Fit(equations, each) for each in listed.values()]:
        yield fit, fit.solve(pairs, samples[fit.lauf] if samples is not None else None)


class _Fit:
    """One regression: the rows of `regressors` that share `lauf`, `rechnung` and `ohne_falte`.

    All of these columns are optional, and null stands for the default:

    - `ohne_falte`: the fold of the equations that is left out.
    - `ausgaben`: the group's X'Wy, instead of that of the equations.
    - `zusatz`: a variant has added the group.
    - `bedingung`: the row is no regressor. It demands that the prediction for the group's members is their spending.
    - `mit_standardfehler`: true unless given.
    - `variante`: the fit's name in messages.
    """

    def __init__(self, equations: Equations, rows: Sequence[dict[str, Any]]) -> None:
        self.equations, self.lauf, self.fold = equations, rows[0]["lauf"], rows[0].get("ohne_falte")
        self.key = {"lauf": self.lauf, "rechnung": rows[0]["rechnung"], "ohne_falte": self.fold}
        self.name = next((row["variante"] for row in rows if row.get("variante")), rows[0]["rechnung"])
        regressors = {row["risikogruppe"]: row for row in rows if not row.get("bedingung")}
        constrained = {row["risikogruppe"]: row for row in rows if row.get("bedingung")}
        self.groups, self.constrained = list(regressors), list(constrained)
        self.may_be_negative = np.array([bool(row["negativ_zulaessig"]) for row in regressors.values()], np.bool_)
        self.added = np.array([bool(row.get("zusatz")) for row in regressors.values()], np.bool_)
        self.with_errors = np.array([r.get("mit_standardfehler") is not False for r in regressors.values()], np.bool_)
        self.xtwy = self._spending(regressors)
        self.constraints = Constraints(self._days(self.constrained), self._spending(constrained))
        self.plain = self.fold is None and not (self.added.any() or constrained)
        try:
            self.constraints.independent(self.constraints.days)
        except Contradiction as error:
            raise self._refusal(error, "") from None

    def solve(self, hierarchy: Sequence[tuple[str, str]], sample: Sample | None) -> list[Round]:
        index = {group: position for position, group in enumerate(self.groups) if not self.added[position]}
        pairs = [(index[high], index[low]) for high, low in hierarchy if high in index and low in index]
        # The sample describes all folds together, and its t-tests do not hold under constraints.
        testable = self.fold is None and not self.constrained
        if sample and not (testable and (self.with_errors.any() or sample.significance is not None)):
            sample = None
        xtwx, xtwy = self._days(self.groups), self.xtwy[:, 0].copy()
        if empty := [group for group, days in zip(self.groups, xtwx.diagonal(), strict=True) if days <= 0]:
            raise RunError(f"{self._title()} has groups without days: {_some(empty)}.")
        if self.plain:
            return iterate(xtwx, xtwy, self.may_be_negative, pairs, sample)
        variant = Variant(xtwx, self.xtwy, self.added, self.constraints, with_inverse=sample is not None)
        try:
            return _iterate(variant.solve, xtwy, self.may_be_negative, pairs, sample, self.added)
        except Contradiction as error:
            when = " once the rounds of VB R.1.b have set negative groups to 0 or merged groups of a hierarchy"
            raise self._refusal(error, when) from None
        except FloatingPointError:
            raise RunError(f"{self._title()} has groups or constraints too much alike to be told apart.") from None

    def _days(self, groups: Sequence[str]) -> Floats:
        return self.equations.days(self.lauf, self.fold, groups, self.groups)

    def _spending(self, rows: dict[str, dict[str, Any]]) -> Floats:
        """Each amount as the nearest double and the rest, since a double holds national sums only to 0.0001 euros."""
        amounts = self.equations.spending(self.lauf, self.fold, rows)
        amounts |= {group: Decimal(row["ausgaben"]) for group, row in rows.items() if row.get("ausgaben") is not None}
        if lacking := [group for group in rows if group not in amounts]:
            raise RunError(f"{self._title()} has groups without spending: {_some(lacking)}.")
        nearest = {group: float(amounts[group]) for group in rows}
        return np.array([(near, float(amounts[g] - Decimal(near))) for g, near in nearest.items()]).reshape(-1, 2)

    def _title(self) -> str:
        fold = "" if self.fold is None else f", fitted without fold {self.fold} for the cross-validation"
        return f"The model '{self.name}' (Lauf {self.lauf}{fold})"

    def _refusal(self, error: Contradiction, when: str) -> InputError:
        names = [self.constrained[position] for position in error.constraints]
        if len(names) == 1:
            what, why = "its `deckung` constraint", "None of these people is in a group that is estimated."
        else:
            what = f"{len(names)} of its `deckung` constraints together"
            why = "No coefficients of the estimated groups give each of these sets of people its spending."
        return InputError(
            f"{self._title()} cannot meet {what}{when}: {_some(names)}. {why} "
            "In `varianten`, remove such a `deckung` row, or add its Merkmal to the variant with `mit`."
        )


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")


def _describe(solved: Round, groups: Sequence[str]) -> Iterator[dict[str, Any]]:
    """What a round did to each group, and why."""
    violations = defaultdict(list)
    for high, low in solved.merged:
        violations[high].append(f"lower than {groups[low]}, which it dominates (VB R.1.b.vi)")
        violations[low].append(f"higher than {groups[high]}, which dominates it (VB R.1.b.vi)")
    members = np.bincount(solved.variable)
    for position, group in enumerate(groups):
        reasons = list(violations[position])
        if solved.zeroed[position]:
            negative = solved.coefficients[position] < -TOLERANCE
            reasons.insert(0, "negative (VB R.1.b.v, ÄB IV Nr. 4)" if negative else "not significant (ÄB IV Nr. 4)")
        if violations[position]:
            step = "vereinigt"
        elif solved.zeroed[position]:
            step = "auf_null_gesetzt"
        else:
            step = "beibehalten" if solved.estimated[position] else "bleibt_null"
        variable = solved.variable[position]
        yield {
            "risikogruppe": group,
            "koeffizient": Decimal(f"{solved.coefficients[position]:.12f}"),
            "standardfehler": _nine_digits(solved.standard_errors[position]),
            "p_wert": _nine_digits(solved.p_values[position]),
            "geschaetzt_mit": groups[variable] if members[variable] > 1 else None,
            "schritt": step,
            "grund": "; ".join(reasons) or None,
            "unbestimmt": bool(solved.undetermined[position]),
        }


def _nine_digits(value: float) -> float | None:
    """Further digits would differ between machines."""
    return None if np.isnan(value) else float(f"{value:.8e}")
