"""Rounding, calendar days and sums by key."""

import calendar
from collections import defaultdict
from fractions import Fraction


def rounded(value, decimals=0):
    """Kaufmännisch: halves go away from zero."""
    scaled = Fraction(value) * 10**decimals
    whole = int(abs(scaled) + Fraction(1, 2))
    return Fraction(whole if scaled >= 0 else -whole, 10**decimals)


def announced(value):
    """VB, Vorbemerkungen: what the BAS announces has 12 decimals."""
    return rounded(value, 12)


def cents(value):
    return rounded(value, 2)


def factor(numerator, denominator):
    return Fraction(numerator) / denominator if denominator else Fraction(1)


def calendar_days(year):
    return 366 if calendar.isleap(year) else 365


def total(rows, *columns):
    return sum(Fraction(row.get(column) or 0) for row in rows for column in columns)


def sums(pairs):
    """Add up (key, value) pairs. A key that never occurs gives 0."""
    result = defaultdict(int)
    for key, value in pairs:
        result[key] += value
    return result


def by(rows, column):
    result = defaultdict(list)
    for row in rows:
        result[row[column]].append(row)
    return result
