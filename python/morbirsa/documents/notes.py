"""The notes of a run (the model `hinweise`) in German, for the Bescheid."""

from morbirsa._seeds import WORDINGS
from morbirsa.queries import Row
from morbirsa.queries._keys import keyed

OTHER = "Weitere Hinweise zu diesem Lauf stehen in hinweise.csv."
_MARKS = str.maketrans(",.", ".,")


def in_german(note: str | Row) -> str:
    """Takes a row of `hinweise`, or its English alone."""
    row = keyed({"hinweis": note}) if isinstance(note, str) else note
    if row["schluessel"] not in WORDINGS:
        return OTHER
    return WORDINGS[row["schluessel"]]["deutsch"].format(*map(_german, row["argumente"]))


def _german(argument: str) -> str:
    """Numbers swap their decimal and thousands marks."""
    return argument if argument.strip("-0123456789,.") else argument.translate(_MARKS)
