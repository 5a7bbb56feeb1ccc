"""What the documents share: numbers in English and German, and the HTML templates."""

from decimal import ROUND_HALF_UP, Decimal, localcontext
from functools import cache
from typing import TypeAlias

from jinja2 import Environment, PackageLoader, StrictUndefined

from morbirsa.queries import Row as Row
from morbirsa.queries import rows as rows

Number: TypeAlias = Decimal | int | float

_GERMAN = str.maketrans(",.", ".,")


def rounded(value: Number, places: int) -> Decimal:
    """Halves go away from zero, as in the models."""
    with localcontext(prec=50):
        return Decimal(value).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0


def english(value: Number | None, places: int = 0) -> str:
    return "" if value is None else f"{rounded(value, places):,f}"


def german(value: Number | None, places: int = 0) -> str:
    return english(value, places).translate(_GERMAN)


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


def templates_of(package: str) -> Environment:
    """They escape every value, and fail on an unknown name."""
    return Environment(
        loader=PackageLoader(package),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


@cache
def _environment() -> Environment:
    environment = templates_of("morbirsa.documents")
    environment.filters |= {"english": english, "german": german}
    return environment
