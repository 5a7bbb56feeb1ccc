"""Holding result tables against the plain calculation."""

from fractions import Fraction

RATE = Fraction(1, 10**9)
CENT = Fraction(1, 100)


def keyed(rows, keys, column):
    """A result table as a dict. `keys` is one column or a tuple of them, and must be unique."""
    result = {}
    for row in rows:
        key = row[keys] if isinstance(keys, str) else tuple(row[name] for name in keys)
        assert key not in result, f"{key} occurs twice"
        result[key] = Fraction(row[column] or 0)
    return result


def differences(found, expected, tolerance=0):
    """Key -> (found, expected) wherever they are further apart than the tolerance. A missing row counts as 0."""
    return {
        key: (float(found.get(key, 0)), float(expected.get(key, 0)))
        for key in sorted(found.keys() | expected.keys())
        if abs(found.get(key, 0) - expected.get(key, 0)) > tolerance
    }


def only(values, keys):
    return {key: values[key] for key in keys}


def row_differences(found, expected, keys, tolerances=()):
    """What differs between two tables: a row that only one has, or (key, column) -> (found, expected).

    The columns are those of `expected`. They must be equal, empty values included, unless `tolerances` names them.
    """
    found, expected = (_by_key(rows, keys) for rows in (found, expected))
    assert expected, "nothing to compare"
    result = {key: "missing" if key in expected else "not expected" for key in found.keys() ^ expected.keys()}
    for key in found.keys() & expected.keys():
        for column, value in expected[key].items():
            other = found[key][column]
            if any(one is None or isinstance(one, str) for one in (other, value)):
                if other != value:
                    result[*key, column] = (other, value)
            elif abs(Fraction(other) - value) > dict(tolerances).get(column, 0):
                result[*key, column] = (float(other), float(value))
    return result


def _by_key(rows, keys):
    result = {}
    for row in rows:
        key = tuple(row[name] for name in keys)
        assert key not in result, f"{key} occurs twice"
        result[key] = row
    return result
