"""Sums per Kasse over the person-level data, from which the Kassen's own reports are derived."""

import numpy as np

from morbirsa.synth.coverage import Coverage
from morbirsa.synth.sampling import Array
from morbirsa.synth.spending import Spending

# By year and name. Values are per Kasse, or month x Kasse for head counts, or per HMG for `hmg_tage`.
Totals = dict[tuple[int, str], Array]


def year_totals(kassen: int, coverage: Coverage, spending: Spending, reported: Array) -> Totals:
    """Sum one year of a chunk. Only the spending of `reported` spells counts; heads count on the first of a month."""
    spells = coverage.spells
    dmp, mitglied = coverage.dmp[spells.person], coverage.mitglied[spells.person]
    present = [(spells.first <= day) & (day <= spells.last) for day in coverage.month_starts[:12]]

    def total(values: Array) -> Array:
        return np.bincount(spells.kasse, values, kassen)

    def heads(among: Array | bool) -> Array:
        return np.stack([np.bincount(spells.kasse[month & among], minlength=kassen) for month in present])

    sums = {
        **{name: total(amounts * reported) for name, amounts in spending.hlb.items()},
        "ausland": total(spending.abroad),
        "tage": total(spells.days),
        "dmp_tage": total(spells.days * dmp),
        "versicherte": heads(True),
        "mitglieder": heads(mitglied),
        "dmp_versicherte": heads(dmp),
        "hmg_tage": spending.hmg_days,
    }
    return {(coverage.year, name): values for name, values in sums.items()}


def add_totals(left: Totals, right: Totals) -> Totals:
    return {key: left.get(key, 0) + values for key, values in right.items()}
