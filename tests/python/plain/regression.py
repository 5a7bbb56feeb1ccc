"""The WLS regression on the dense person-level design matrix, with its iteration (FL 2.2.2, VB R.1.b)."""

from fractions import Fraction

import numpy as np

from .gruppen import RGG_VARIABLES, kind

TOLERANCE = 1e-9


def _solve(persons, columns):
    design = np.array([[len(column.intersection(person.groups)) for column in columns] for person in persons], float)
    per_day = np.array([float(person.laokg / person.days) for person in persons])
    root = np.sqrt([person.days / 365 for person in persons])
    solution = np.linalg.lstsq(design * root[:, None], per_day * root, rcond=1e-10)[0]
    return dict(zip(columns, solution, strict=True))


def coefficients(persons, hierarchie, left_out=()):
    """Group -> Regressionskoeffizient, for the groups that take part. A column is a set of merged groups."""
    groups = {group for person in persons for group in person.groups} - set(left_out)
    for variable in RGG_VARIABLES:
        groups -= {min((group for group in groups if group.startswith(f"RGG{variable:02}")), default=None)}
    pairs = [pair for pair in hierarchie if groups.issuperset(pair)]
    column_of = {group: frozenset([group]) for group in sorted(groups)}
    zeroed = set()

    while True:
        solution = _solve(persons, [column for column in dict.fromkeys(column_of.values()) if column not in zeroed])
        negative = {column for column, value in solution.items() if value < -TOLERANCE and kind(min(column)) != "rgg"}
        zeroed |= negative
        value = {group: 0.0 if column in zeroed else solution[column] for group, column in column_of.items()}
        violated = [(upper, lower) for upper, lower in pairs if value[lower] > value[upper] + TOLERANCE]
        if not negative and not violated:
            return {group: Fraction(coefficient) for group, coefficient in value.items()}
        for upper, lower in violated:
            merged = column_of[upper] | column_of[lower]
            column_of |= dict.fromkeys(merged, merged)
