"""The kinds of column: the type of each, and the SQL that reads every accepted spelling of a value."""

from dataclasses import dataclass, replace
from decimal import Decimal

from morbirsa._seeds import FAMILIES_WITH_ZUSCHLAG
from morbirsa.inputs import dates
from morbirsa.inputs.exponents import in_digits, leaves_digits_out
from morbirsa.inputs.notation import ROUNDED
from morbirsa.inputs.sql import bound, extract, literal

MISSING = ("", "NA", "N/A", "NULL", "null", ".", "\\N")


@dataclass(frozen=True)
class Kind:
    """`parse` turns the trimmed text `$` into a value, or into null when it is unreadable.

    For a `numeric` kind, `$` is the number rewritten with a decimal point and without grouping.
    """

    type: str
    expected: str
    parse: str
    plain: str | None = None  # A cheap test that the untrimmed text `$` is valid and needs only a cast.
    bounds: tuple[str, str] | None = None  # Every value of the type between these two is valid.
    padded: tuple[int, int] | None = None  # An integer of so many digits, at least and at most, needs only zeros.
    numeric: bool = False
    missing: tuple[str, ...] = MISSING  # The texts that mean "no value".
    compare: str = "$"  # What unique keys compare.
    verbatim: bool = False  # Any text is valid and stays as it is.
    secret: bool = False  # Never shown in a message.
    words: str | None = None  # Reads the trimmed text `$` where `parse` cannot, as a numeric kind may be spelt out.
    scale: Decimal | None = None  # What a number is multiplied by.
    quick: tuple[
        tuple[str, str], ...
    ] = ()  # Tests as `plain`, for other common spellings, each with its value or null.

    @property
    def fractional(self) -> bool:
        return self.type.startswith("decimal")


def whole(sql_type: str, low: int, high: int, expected: str | None = None) -> Kind:
    digits = extract(r"(\d+)\.0+", "try_cast($ as decimal(38, 18))::varchar")
    plain = f"try_cast($ as {sql_type}) between {low} and {high} and try_cast($ as {sql_type})::varchar = $"
    return Kind(
        sql_type,
        expected or f"a whole number from {low} to {high}",
        f"list_filter([try_cast({digits} as {sql_type})], lambda n: n between {low} and {high})[1]",
        plain=f"strlen($) = 1 and $ between '{low}' and '{high}'" if low >= 0 and high <= 9 else plain,
        quick=(
            (f"regexp_full_match($, '0\\d+') and try_cast($ as {sql_type}) between {low} and {high}", f"$::{sql_type}"),
        ),
        bounds=(str(low), str(high)),
        numeric=True,
    )


def decimal(width: int, scale: int, expected: str = "a number") -> Kind:
    sql_type = f"decimal({width}, {scale})"
    limit = "9" * (width - scale)
    return Kind(
        sql_type,
        f"{expected}, in digits (up to {width - scale} before the decimal mark)",
        f"try_cast($ as {sql_type})",
        bounds=(f"-{limit}", limit),
        numeric=True,
    )


def choice(sql_type: str, expected: str, spellings: dict[str, str]) -> Kind:
    """`spellings` gives each value's other spellings, in lower case and separated by blanks."""
    branches = " ".join(
        f"when {literal(word)} then {literal(value)}"
        for value, others in spellings.items()
        for word in dict.fromkeys([value.lower(), *others.split()])
    )
    word = r"regexp_replace(regexp_replace(lower($), '^(\d)[.,](00?|0{4,})\z', '\1'), '[ -]+', '_', 'g')"
    plain = f"$ in ({', '.join(map(literal, spellings))})"
    return Kind(sql_type, expected, f"(case {word} {branches} end)::{sql_type}", plain)


def one_of(words: list[str]) -> Kind:
    return choice("varchar", " or ".join(words), dict.fromkeys(words, ""))


# Spreadsheets keep leading zeros as ="0123" or '0123, and a float column appends .0 to a key.
_KEY = """(?:="|')?({})(?:"|[.,]00?)?"""
# The digits of a key that was saved as a number: with more decimals, in groups or with an exponent.
_AS_NUMBER = (
    "coalesce("
    + extract(r"(\d+)[.,](?:00?|0{4,})")
    + ", "
    + extract(r"(\d{4,})[.,]000")
    + r", case when regexp_full_match($, '\d{1,3}([., ]\d{3}){2,3}([.,]00?)?') "
    + r"then regexp_replace($, '[.,]00?\z|\D', '', 'g') end, "
    + f"{in_digits()})"
)


def digits(width: int, shortest: int = 1) -> Kind:
    shape = rf"\d{{{shortest},{width}}}"
    rounded = f"regexp_full_match($, '{ROUNDED}') and {leaves_digits_out()}"
    key = f"coalesce({extract(_KEY.format(shape))}, if({rounded}, null, {extract(f'({shape})', _AS_NUMBER)}))"
    return Kind(
        "varchar",
        f"a key of {width} digits",
        f"lpad({key}, {width}, '0')",
        plain=f"$ glob '{'[0-9]' * width}'",
        padded=(shortest, width),
    )


def group(*prefixes: str) -> Kind:
    """A group such as HMG0001. Where only one prefix is possible, the number alone will do."""
    compact = r"regexp_replace(upper($), '([A-Z])[ _-]+', '\1', 'g')"
    names = "|".join(prefix.upper() for prefix in prefixes)
    number = extract(rf"(?:{names})?0*(\d{{1,4}})(?:[.,](?:00?|0{{4,}}))?", compact)
    if len(prefixes) == 1:
        prefix = literal(prefixes[0])
    else:
        branches = " ".join(f"when {literal(name.upper())} then {literal(name)}" for name in prefixes)
        prefix = f"case regexp_extract({compact}, '^[A-Z]+') {branches} end"
    return Kind(
        "varchar",
        f"a group such as {prefixes[0]}0001",
        f"{prefix} || lpad({number}, 4, '0')",
        plain=" or ".join(f"$ glob '{name}{'[0-9]' * 4}'" for name in prefixes),
    )


TEXT = Kind("varchar", "text", "$", missing=("",))
UPPER = Kind("varchar", "text", "upper($)")
LETTER = replace(UPPER, plain="strlen($) = 1 and $ between 'A' and 'Z'")
_QUALIFIERS = {
    "G": "g|ges|gesichert(e(diagnose)?)?|sicher|confirmed",
    "V": "v|va|verd|verdacht(auf|sdiagnose)?|suspected",
    "Z": "z|zn|(symptomloser)?zustand(nach(derbetreffendendiagnose)?)?",
    "A": "a|ausschlu(ss|ß)(von|diagnose)?|ausgeschlossen(e(diagnose)?)?|excluded",
}
# The letter may lead its word, and a side may follow. Anything else stays, and the models warn of it.
_QUALIFIER = " ".join(
    f"when regexp_full_match(word, '{letter.lower()}?({words})[lrb]?') then '{letter}'"
    for letter, words in _QUALIFIERS.items()
)
_WORD = "regexp_replace(lower($), '[-_ .,:=()/]', '', 'g')"
QUALIFIZIERUNG = replace(LETTER, parse=f"coalesce({bound('word', _WORD, f'case {_QUALIFIER} end')}, upper($))")
# NA is Namibia.
WOHNSTAAT = replace(UPPER, plain="$ glob '[A-Z][A-Z]'", missing=tuple(text for text in MISSING if text != "NA"))
LOWER = Kind("varchar", "text", "lower($)")
RAW = Kind("varchar", "text", "$", missing=("",), verbatim=True)
ICD = replace(TEXT, compare="regexp_replace(upper($), '[^A-Z0-9]', '', 'g')")
KRANKHEIT = Kind("varchar", "text", r"regexp_replace($, '^(\d+)[.,]0\z', '\1')")
KONTO = Kind("varchar", "an account of up to five digits", extract(_KEY.format(r"\d{1,5}")))
# Read as a pseudonym, such a word would make one person of all who lack theirs.
_NOBODY = r"(?i)[^\pL\d]*(null|none|nil|nan|n/?a|n/?v|\\n)?[^\pL\d]*"
PSEUDONYM = Kind(
    "varchar",
    "a pseudonym, not a number that a spreadsheet has rounded (export the column as text), control characters or a "
    "sign for nothing",
    rf"case when not regexp_full_match($, '\d+([.,]\d+)?[eE]\+\d+|(?s).*[\x00-\x1f].*|{_NOBODY}') then $ end",
    plain="$ between '0' and '{' and $[-1] between '0' and 'z' and not contains($, '+') "
    f"and (strlen($) > 8 or not regexp_full_match($, '{_NOBODY}'))",
    secret=True,
)

YEAR = replace(
    whole("smallint", 1000, 9999, "a year of four digits"),
    plain="strlen($) = 4 and try_cast($ as smallint) between 1000 and 9999",
)
AGE = whole("smallint", 0, 999)
DAYS = whole("smallint", 0, 32767)
COUNT = whole("bigint", 0, 10**18, "a whole number that is not negative")
QUARTAL = replace(
    whole("tinyint", 1, 4),
    words=extract("([1-4])", r"regexp_replace(lower($), '^q(uartal)? ?|\.? ?q(uartal)?\z', '')") + "::tinyint",
)
MONAT = replace(whole("tinyint", 1, 12), words=dates.month_number("rtrim(lower($), '.')"))
MONATE = whole("tinyint", 1, 99, "a number of months")
TAG = whole("smallint", 1, 31)
VERSATZ = whole("smallint", -9, 9)
STUFE = whole("tinyint", 1, 3)
INTERVALL = whole("tinyint", 1, 2, "1 or 2 quarters")
ART = replace(
    whole("tinyint", 1, 2, "1 (Hauptdiagnose) or 2 (Nebendiagnose)"),
    words=choice("tinyint", "", {"1": "h hd haupt hauptdiagnose", "2": "n nd neben nebendiagnose"}).parse,
)
AMOUNT = decimal(18, 4, "an amount")
FINE_AMOUNT = decimal(28, 8, "an amount")
QUANTITY = decimal(18, 6)
FACTOR = decimal(30, 12)

BETRIEBSNUMMER = PZN = digits(8)
KREIS = digits(5, shortest=4)


def _region(text: str) -> str:
    """A Gemeinde, a Kreis or a Regionalschlüssel, each with its leading zero."""
    gemeinde, kreis, regional = (extract(_KEY.format(rf"\d{{{n - 1},{n}}}"), text) for n in (8, 5, 12))
    return f"coalesce(lpad({gemeinde}, 8, '0'), lpad({kreis}, 5, '0') || '000', lpad({regional}, 12, '0'))"


_RESPELT = f"coalesce({_AS_NUMBER}, replace($, ' ', ''))"
AGS = replace(digits(8, shortest=7), parse=f"coalesce({_region('$')}, {bound('k', _RESPELT, _region('k'))}, $)")

HMG, DXG, RGG, WLG = group("HMG"), group("DxG"), group("RGG"), group("WLG")
_PREFIXES = [family["kuerzel"] for family in FAMILIES_WITH_ZUSCHLAG if family["kuerzel"]]
_NUMBERED, GRUPPE = group(*_PREFIXES), group(*_PREFIXES, "DxG")
RISIKOGRUPPE = replace(
    _NUMBERED,
    parse=f"case when upper($) = 'DMP' then 'DMP' else {_NUMBERED.parse} end",
    plain=f"{_NUMBERED.plain} or $ = 'DMP'",
)

_FEMALE, _MALE = "w f weiblich female", "m männlich maennlich male"
FLAG = replace(
    choice("boolean", "0 or 1 (nein or ja)", {"0": "nein n no false f falsch", "1": "ja j yes y true t wahr"}),
    bounds=("0", "1"),
)
GESCHLECHT = replace(
    choice(
        "tinyint",
        "1 to 4, or w, m, x, d",
        {"1": _FEMALE, "2": _MALE, "3": "x u unbestimmt unbekannt", "4": "d divers"},
    ),
    bounds=("1", "4"),
)
W_M = choice("varchar", "W or M", {"W": _FEMALE, "M": _MALE})
MELDUNG = choice("varchar", "EM or KM", {"EM": "erstmeldung", "KM": "korrekturmeldung"})
ARZNEIMITTEL = choice(
    "varchar", "keine, obligat or klinische_relevanz", {"keine": "", "obligat": "", "klinische_relevanz": ""}
)
VERLAUF = choice("varchar", "akut or chronisch", {"akut": "", "chronisch": ""})

ICD_KENNZEICHEN = choice("varchar", "P, O, Z or V", dict.fromkeys("POZV", ""))
ICD_GESCHLECHT = choice("varchar", "M, W or 9", {"M": _MALE, "W": _FEMALE, "9": ""})
ICD_FEHLER = choice("varchar", "M, K or 9", dict.fromkeys("MK9", ""))
_YEARS = extract(r"[jJ]?(\d{1,3})")
ICD_ALTER = Kind(
    "smallint",
    "an age such as t028 (days), j015 (years) or 9999 (no limit)",
    rf"case when regexp_full_match($, '[tT]\d{{1,3}}') then 0 else {_YEARS}::smallint end",
    missing=(*MISSING, "9999", "9999.0"),
)

DATE = Kind(
    "date",
    "a date such as 2020-12-31, 31.12.2020 or 20201231",
    dates.DAY,
    plain="if($ like '____-__-__', try_cast($ as date)::varchar = $, false)",  # A cast that fails is slow.
    quick=(
        (r"regexp_full_match($, '\d\d\.\d\d\.\d{4}')", "try_strptime($, '%d.%m.%Y')::date"),
        (r"regexp_full_match($, '(19|20)\d{6}')", "try_strptime($, '%Y%m%d')::date"),
    ),
    bounds=("0001-01-01", "9999-12-31"),
)
YEAR_MONTH = Kind(
    "integer",
    "a month such as 202012",
    dates.MONTH,
    plain="$ glob '20[0-9][0-9]0[1-9]' or $ glob '20[0-9][0-9]1[0-2]'",
)
