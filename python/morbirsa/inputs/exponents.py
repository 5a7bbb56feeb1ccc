"""The SQL for keys that were saved as numbers with an exponent, such as `1.1e+07`."""

from morbirsa.inputs.sql import extract

_SHAPE = r"[1-9]([.,]\d+)?[eE]\+?\d\d?\d?"


def leaves_digits_out(text: str = "$") -> str:
    """Whether the last digits are not written, so that zeros stand for them, rightly or not.

    Only Java writes no plus sign, and it never rounds.
    """
    written = rf"length(regexp_extract({text}, '[.,](\d+)[eE]', 1))"
    exponent = rf"try_cast(regexp_extract({text}, '\d[eE]\+(\d+)', 1) as integer)"
    return f"case when contains({text}, '+') then coalesce({written} < {exponent}, false) else false end"


def in_digits(*, only_whole: bool = False) -> str:
    """The digits of the text `$`, if it is a whole number with an exponent. `only_whole` asks that none is left out."""
    digits = extract(r"(\d+)\.0+", "try_cast(replace($, ',', '.') as decimal(38, 18))::varchar")
    whole = f" and not {leaves_digits_out()}" if only_whole else ""
    return f"case when regexp_full_match($, '{_SHAPE}'){whole} then {digits} end"
