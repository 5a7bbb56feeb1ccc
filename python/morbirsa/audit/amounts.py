"""Exact arithmetic on the items of the view `posten`."""

from decimal import ROUND_HALF_UP, Context, Decimal

from morbirsa.audit.database import Row

EXACT = Context(prec=90, rounding=ROUND_HALF_UP)
ZERO = Decimal(0)


def rounded(value: Decimal, places: int = 2) -> Decimal:
    """Halves go away from zero, and there is no negative zero."""
    return EXACT.plus(value.quantize(Decimal(1).scaleb(-places), context=EXACT))


def rate(item: Row) -> Decimal:
    return EXACT.divide(EXACT.multiply(item["satz"], item["faktor"]), item["teiler"])


def amount(item: Row) -> Decimal:
    value = EXACT.multiply(item["menge"], rate(item))
    return rounded(value, 2 if item["auf_cent"] else 14)


def priced(item: Row) -> Row:
    shown = ("position", "posten", "menge", "einheit", "satz", "faktor", "teiler", "quelle")
    return {name: item[name] for name in shown} | {"betrag": amount(item)}
