"""Turns the regression's input tables into matrices for the solver, and its rounds into a table."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from morbirsa.solver import TOLERANCE, Floats, Round, Sample, iterate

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


def matrices(equations: pa.Table, groups: Sequence[str]) -> tuple[Floats, Floats]:
    """X'WX and X'Wy of the given groups, from one Lauf's rows of `normalgleichungen`."""
    names = pa.array(groups, pa.string())
    rows = equations.filter(pc.field("gruppe_a").isin(names) & pc.field("gruppe_b").isin(names))
    a, b = (pc.index_in(rows[column], names).to_numpy() for column in ("gruppe_a", "gruppe_b"))
    xtwx, xtwy = np.zeros((len(groups), len(groups))), np.zeros(len(groups))
    xtwx[a, b] = xtwx[b, a] = rows["tage"].to_numpy()
    xtwy[a[a == b]] = [float(amount) for amount in rows["ausgaben"].filter(a == b).to_pylist()]
    return xtwx, xtwy


def regress(equations: pa.Table, sizes: pa.Table, regressors: pa.Table, hierarchy: pa.Table | None = None) -> pa.Table:
    """Runs each calculation that `regressors` lists."""
    calculations: dict[tuple[str, str], dict[str, bool]] = defaultdict(dict)
    for row in regressors.sort_by("risikogruppe").to_pylist():
        calculations[row["lauf"], row["rechnung"]][row["risikogruppe"]] = row["negativ_zulaessig"]
    listed = sorted((pair["dominant"], pair["dominiert"]) for pair in (hierarchy.to_pylist() if hierarchy else []))
    samples = {
        row["lauf"]: Sample(row["personen"], row["quadratsumme"], row["signifikanz"]) for row in sizes.to_pylist()
    }

    rows = []
    for (lauf, rechnung), may_be_negative in calculations.items():
        groups = list(may_be_negative)
        index = {group: position for position, group in enumerate(groups)}
        pairs = [(index[high], index[low]) for high, low in listed if high in index and low in index]
        xtwx, xtwy = matrices(equations.filter(pc.field("lauf") == lauf), groups)
        rounds = iterate(xtwx, xtwy, np.array(list(may_be_negative.values())), pairs, samples[lauf])
        for number, solved in enumerate(rounds, start=1):
            key = {"lauf": lauf, "rechnung": rechnung, "runde": number, "letzte_runde": number == len(rounds)}
            rows += [key | row for row in _describe(solved, groups)]
    return pa.Table.from_pylist(rows, ROUNDS)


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
