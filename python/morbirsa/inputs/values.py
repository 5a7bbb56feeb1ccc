"""The SQL that turns a column's text into its typed value, whichever format the text came from."""

from morbirsa.inputs.exponents import leaves_digits_out
from morbirsa.inputs.kinds import Kind
from morbirsa.inputs.notation import EXACT_MARK, Notation
from morbirsa.inputs.sql import literal
from morbirsa.inputs.tables import Column

FAIL = "error('unreadable')"  # Says nothing about the row, which may hold a pseudonym.
_SPACE = "[ \t\r\n\u00a0\u202f\u2009\u200b\ufeff]+"


def trimmed(text: str) -> str:
    return f"regexp_replace({text}, '^{_SPACE}|{_SPACE}\\z', '', 'g')"


def value(
    column: Column,
    text: str,
    notation: Notation,
    otherwise: str = "null",
    *,
    plain_only: bool = False,
    all_digits: bool = False,
) -> str:
    """The typed value, the default for an empty one, and `otherwise` for one that cannot be read.

    With `plain_only`, other spellings count as unreadable, which makes the SQL much quicker to plan.
    With `all_digits`, so does a key whose exponent leaves digits out.
    """
    kind = column.kind
    if kind.verbatim:
        return text
    empty = column.default or otherwise
    branches = f"when {text} = '' then {empty}"
    if kind.fractional:
        fraction = rf"([{notation.mark}]\d+)?" if notation.mark else ""
        pointed = f"replace({text}, ',', '.')" if notation.mark == "," else text
        branches += rf" when regexp_full_match({text}, '-?\d+{fraction}')"
        branches += f" then coalesce(try_cast({_scaled(kind, pointed)} as {kind.type}), {otherwise})"
    elif kind.plain:
        branches += f" when {kind.plain.replace('$', text)} then try_cast({text} as {kind.type})"
    if plain_only and (kind.fractional or kind.plain):
        return f"(case {branches} else {otherwise} end)::{kind.type}"
    if kind.fractional:
        exact = _scaled(kind, f"replace({text}, '{EXACT_MARK}', '.')")
        branches += rf" when regexp_full_match({text}, '-?\d+{EXACT_MARK}\d+')"
        branches += f" then coalesce(try_cast({exact} as {kind.type}), {otherwise})"
    for test, quick in kind.quick:
        branches += f" when {test.replace('$', text)} then coalesce({quick.replace('$', text)}, {otherwise})"
    if kind.padded and all_digits:
        branches += f" when {leaves_digits_out(text)} then {otherwise}"
    parsed = kind.parse.replace(
        "$", _scaled(kind, notation.normalised(trimmed(text))) if kind.numeric else trimmed(text)
    )
    if kind.words:
        parsed += f", {kind.words.replace('$', trimmed(text))}"
    branches += f" when {_is_empty(column, text)} then {empty}"
    return f"(case {branches} else coalesce({parsed}, {otherwise}) end)::{kind.type}"


def _scaled(kind: Kind, number: str) -> str:
    """The product is exact, and null if it overflows."""
    return number if kind.scale is None else f"try(try_cast({number} as decimal(38, 14)) * {kind.scale:f})"


def is_faulty(column: Column, text: str, notation: Notation) -> str:
    unread = f"{value(column, text, notation)} is null"
    return f"({unread} and not {_is_empty(column, text)})" if column.default else f"({unread})"


def _is_empty(column: Column, text: str) -> str:
    return f"{trimmed(text)} in ({', '.join(map(literal, column.kind.missing))})"
