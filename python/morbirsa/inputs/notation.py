"""How numbers are written: the SQL that reads a notation, and the evidence for one."""

import re
from dataclasses import dataclass

from morbirsa.inputs.sql import literal

# Readers write this for the decimal mark of a number that was not text, so that it is read alike in any notation.
EXACT_MARK = "\u2396"
_BLANKS = " \u00a0\u202f\u2009'\u2019"
# A spreadsheet saves a large number as it shows it, cut to six digits.
ROUNDED = r"[-+]?\d([.,]\d{1,5})?E\+(0[6-9]|[1-9]\d)"


@dataclass(frozen=True)
class Notation:
    mark: str
    thousands: str

    def matches(self, text: str) -> str:
        mark = f"[{self.mark}{EXACT_MARK}]"
        integer = rf"(\d+|[1-9]\d{{0,2}}([{self.thousands}{_BLANKS}]\d{{3}})+)"
        pattern = rf"[-+]?({integer}({mark}\d*)?|{mark}\d+)([eE][-+]?\d\d?\d?)?"
        return f"regexp_full_match({_bare(text)}, {literal(pattern)})"

    def normalised(self, text: str) -> str:
        """The number with a decimal point and no grouping; null if the text is no number in this notation."""
        marks = self.mark + EXACT_MARK
        rewritten = f"translate({_bare(text)}, {literal(marks + self.thousands + _BLANKS)}, '{'.' * len(marks)}')"
        return f"case when {self.matches(text)} and not regexp_full_match({text}, '{ROUNDED}') then {rewritten} end"


UNDECIDED = Notation("", "")
FRACTION = Notation(".", "")
POINT = Notation(".", ",")
COMMA = Notation(",", ".")
DECLARED = {".": POINT, ",": COMMA}


def _bare(text: str) -> str:
    """Without a currency, and with the sign in front."""
    currency = f"[{_BLANKS[:3]}]*(?:€|EUR)[{_BLANKS[:3]}]*"
    pattern = rf"^([-+]?)(?:{currency})?(.*?) *([-+]?)(?:{currency})?\z"
    return rf"regexp_replace(replace({text}, chr(8722), '-'), {literal(pattern)}, '\1\3\2')"


def proves(notation: Notation, text: str, *, comma_separated: bool) -> str:
    """SQL: the text is a number in this notation only. Between commas, `1.234` counts as a fraction."""
    other = COMMA if notation is POINT else POINT
    proof = f"{notation.matches(text)} and not {other.matches(text)}"
    if comma_separated and notation is POINT:
        proof = f"({proof} or contains({text}, '.') and {FRACTION.matches(text)})"
    return f"case when contains({text}, '.') or contains({text}, ',') then {proof} else false end"


def is_ambiguous(text: str) -> bool:
    return re.fullmatch(r"[^\w.,]*[1-9]\d{0,2}[.,]\d{3}[^\w.,]*(EUR)?", text) is not None
