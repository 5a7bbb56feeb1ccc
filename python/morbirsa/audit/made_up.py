"""One made-up person, as rows of the input tables."""

import calendar
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any

import pyarrow as pa

from morbirsa.errors import InputError
from morbirsa.queries import Row

PSEUDONYM = "someone"
_NO_KASSE = "00000000"
_SEXES = {"w": 1, "m": 2, "x": 3, "d": 4}
_USUAL_AGE = 60


@dataclass(frozen=True, kw_only=True)
class Person:
    """Diagnoses and prescriptions are those of the year before the Ausgleichsjahr."""

    geburtsjahr: int | None = None
    geschlecht: str | int | None = None  # w, m, d or x
    ambulant: Sequence[tuple[str, int] | tuple[str, int, str]] = ()  # code, quarter, and a qualifier other than G
    hauptdiagnose: Sequence[tuple[str, int]] = ()  # code and quarter of the discharge
    nebendiagnose: Sequence[tuple[str, int]] = ()
    verordnungen: Sequence[tuple[str, date | str | int, Decimal | float]] = ()  # PZN, day or quarter, packs
    kreis: str = ""  # or the whole AGS
    versichertentage: int | None = None  # The whole year, if not given.
    tage_krankengeld: int = 0
    tage_dmp: int = 0
    versichertentage_vorjahr: int | None = None
    tage_ausland: int = 0  # This and the following are of the prior year.
    wohnstaat: str | None = None
    tage_kostenerstattung_13: int = 0
    tage_kostenerstattung_53: int = 0
    blutreinigung: bool = False


def _completed(person: Person, year: int) -> tuple[Person, list[str]]:
    """The person with an age and a sex, and a note on each assumption."""
    notes = []
    if person.geburtsjahr is None:
        person = replace(person, geburtsjahr=year - _USUAL_AGE)
        notes.append(f"No geburtsjahr was given. Assumed: {person.geburtsjahr}.")
    if person.geschlecht is None:
        person = replace(person, geschlecht="w")
        notes.append("No geschlecht was given. Assumed: w.")
    if not person.kreis:
        notes.append(
            "No kreis was given. Assumed: the place of residence is unknown, so the Zuschläge of RGG0000 and BLG0017 "
            "stand in for those of a region."
        )
    return person, notes


def tables(person: Person, lauf: Row) -> dict[str, pa.Table]:
    year, prior = lauf["berichtsjahr"], lauf["berichtsjahr"] - 1
    born = int(str(person.geburtsjahr)) if str(person.geburtsjahr).isdecimal() else 0
    if not year - 130 <= born <= year:
        raise InputError(f"geburtsjahr must be a year from {year - 130} to {year}, not {person.geburtsjahr}.")
    key = {
        "berichtsjahr": prior,
        "meldung": lauf["vorjahr_meldung"],
        "betriebsnummer": _NO_KASSE,
        "pseudonym": PSEUDONYM,
    }
    stays = [(*each, 1) for each in _entries(person, "hauptdiagnose", 2)]
    stays += [(*each, 2) for each in _entries(person, "nebendiagnose", 2)]
    claims = {
        "sa400": [
            {"pzn": str(pzn), "verordnungsdatum": _day(day, prior), "packungen": packs}
            for pzn, day, packs in _entries(person, "verordnungen", 3, 1)
        ],
        "sa500": [{"icd": icd, "entlassungsmonat": 100 * prior + 3 * _quarter(n), "art": art} for icd, n, art in stays],
        "sa600": [
            {"icd": icd, "quartal": _quarter(n), "qualifizierung": qualifier}
            for icd, n, qualifier in _entries(person, "ambulant", 3, "G")
        ],
    }
    both = {
        "geburtsjahr": born,
        "geschlecht": _SEXES.get(str(person.geschlecht).lower(), person.geschlecht),
        "ags": _ags(str(person.kreis)),
        "verstorben": False,
        "letzter_tag": True,
    } | ({"wohnstaat": person.wohnstaat} if person.wohnstaat else {})
    earlier = ("tage_ausland", "tage_kostenerstattung_13", "tage_kostenerstattung_53", "blutreinigung")
    own = {name: getattr(person, name) for name in ("tage_krankengeld", "tage_dmp", *earlier)}
    empty = {name: False if name == "blutreinigung" else 0 for name in own}
    now = {"berichtsjahr": year, "meldung": lauf["meldung"], "versichertentage": _days(person.versichertentage, year)}
    records = [both | now | own | {name: empty[name] for name in earlier}]
    days = _days(person.versichertentage_vorjahr, prior) if born < year else 0
    if days:
        records.append(both | {"versichertentage": days} | empty | {name: own[name] for name in earlier})
    elif any(claims.values()) or any(own[name] for name in earlier):
        raise InputError(f"The person was not insured in {prior}, the year of the diagnoses and prescriptions.")
    return {name: _table([key | row for row in rows]) for name, rows in {"sa100": records, **claims}.items() if rows}


def _entries(person: Person, name: str, length: int, *defaults: object) -> list[tuple[Any, ...]]:
    entries = getattr(person, name)
    if isinstance(entries, str) or not all(
        isinstance(each, tuple | list) and length - len(defaults) <= len(each) <= length for each in entries
    ):
        example = '("01234567", 1, 2)' if name == "verordnungen" else '("E11.90", 1)'
        raise InputError(f"{name} must be a list of tuples such as {example}.")
    return [(*each, *defaults)[:length] for each in entries]


def _quarter(given: object) -> int:
    if str(given) not in ("1", "2", "3", "4"):
        raise InputError(f"{given} is not a quarter from 1 to 4.")
    return int(str(given))


def _day(given: object, year: int) -> object:
    return date(year, 3 * _quarter(given) - 1, 15) if len(str(given)) < 3 else given


def _days(given: int | None, year: int) -> int:
    whole = 365 + calendar.isleap(year)
    if given is not None and not (str(given).isdecimal() and int(given) <= whole):
        raise InputError(f"{year} has {whole} days, so {given} cannot be a number of insured days.")
    return whole if given is None else int(given)


def _ags(kreis: str) -> str:
    return f"{kreis:0>5}000" if kreis.isdecimal() and len(kreis) <= 5 else kreis


def _table(rows: list[Row]) -> pa.Table:
    """Typed where the values are alike, as those need no parsing."""
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    mixed = {name: list(map(str, values)) for name, values in columns.items() if len(set(map(type, values))) > 1}
    return pa.table(columns | mixed)
