"""The SQL that reads the spellings of a day and of a month in the trimmed text `$`."""

from morbirsa.inputs.exponents import in_digits
from morbirsa.inputs.sql import bound, extract, literal

_MONTHS = (
    "jan januar january jän jänner",
    "feb febr februar february",
    "mar march mär märz mrz maer maerz",
    "apr april",
    "may mai",
    "jun june juni",
    "jul july juli",
    "aug august",
    "sep sept september",
    "oct october okt oktober",
    "nov november",
    "dec december dez dezember",
)
MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
_NAME, _GAP = "[a-zä]{3,9}", "[-./, ]"

# Oracle writes a time with points. A time zone could move the day, so it may follow midnight only.
_CLOCK = r"(\d\d?:\d\d(:\d\d([.,:]\d+)?)?|\d\d\.\d\d\.\d\d([.,]\d+)?)( ?(?i:[AP]M|Uhr))?"
_MIDNIGHT = r"00:00(:00(\.0+)?)?(Z| ?UTC| ?[+-]\d\d:?(\d\d)?)"
_WITHOUT_TIME = rf"regexp_replace($, '(,? +|[T:])({_CLOCK}|{_MIDNIGHT})\z', '')"
_FORMATS = {
    r"\d{4}-\d\d?-\d\d?": "%Y-%m-%d",
    r"\d\d?\.\d\d?\.\d{4}": "%d.%m.%Y",
    r"\d\d?\.\d\d?\.\d\d": "%d.%m.%y",
    r"\d{4}/\d\d?/\d\d?": "%Y/%m/%d",
}


def month_number(name: str) -> str:
    """Of a German or English name in lower case."""
    return f"case {name} {' '.join(f'when {literal(word)} then {n}' for word, n in MONTH_NUMBERS.items())} end"


def _with_month_name(text: str) -> str:
    """Day, name and year, after `Aug 26, 2020` and `2020-Aug-26` have been put into that order."""
    ordered = f"lower({text})"
    for shape, order in {
        rf"({_NAME}){_GAP}+(\d\d?){_GAP}+(\d{{4}})": r"\2 \1 \3",
        rf"(\d{{4}}){_GAP}*({_NAME}){_GAP}*(\d\d?)": r"\3 \2 \1",
    }.items():
        ordered = rf"regexp_replace({ordered}, '^{shape}\z', '{order}')"
    fields = rf"regexp_extract({ordered}, '^(\d\d?){_GAP}*({_NAME}){_GAP}*(\d\d|\d{{4}})\z', ['d', 'm', 'y'])"
    spelt = f"f.d || '.' || {month_number('f.m')} || '.' || f.y"
    return bound("f", fields, f"try_strptime({spelt}, ['%d.%m.%y', '%d.%m.%Y'])")


_COMPACT = r"""(?:="|')?((?:19|20)\d{6})(?:"|[.,]0+|T?[0-2]\d[0-5]\d[0-5]\d)?"""
# Excel's day numbers from 1996 on. Smaller ones are refused, as SAS counts the same days from 1960.
_SERIAL = extract(r"(3[5-9]\d{3}|[4-6]\d{4})(?:[.,]\d+)?")
_DAYS = [
    *(f"try_strptime({extract(f'({shape})', _WITHOUT_TIME)}, '{form}')" for shape, form in _FORMATS.items()),
    f"try_strptime({extract(_COMPACT, _WITHOUT_TIME)}, '%Y%m%d')",
    f"date '1899-12-30' + {_SERIAL}::integer",
    _with_month_name(_WITHOUT_TIME),
    f"try_strptime({extract(_COMPACT, in_digits(only_whole=True))}, '%Y%m%d')",
]
DAY = f"coalesce({', '.join(_DAYS)})::date"

_YEAR_MONTH = r"""(?:="|')?((?:19|20)\d\d(?:0[1-9]|1[0-2]))(?:"|[.,]0+)?"""
_FIRST_DAY = [
    r"try_strptime(regexp_replace($, '^(\d\d?)[./-](\d{4})\z', '\2-\1'), ['%Y-%m', '%Y/%m'])",
    _with_month_name("'1 ' || $"),
    # A number of five digits is as likely a month that lacks a digit as one of Excel's days.
    f"case when length($) >= 8 or regexp_matches($, '[A-Za-z]') then {DAY} end",
]
_MONTH_SPELLINGS = [
    extract(_YEAR_MONTH),
    *(extract(_YEAR_MONTH, f"strftime({day}, '%Y%m')") for day in _FIRST_DAY[:2]),
    f"strftime({_FIRST_DAY[2]}, '%Y%m')",
    extract(_YEAR_MONTH, in_digits(only_whole=True)),
]
MONTH = f"coalesce({', '.join(_MONTH_SPELLINGS)})::integer"
