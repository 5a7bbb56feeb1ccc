"""The people of one chunk: what stays true of them over the years, and when they enter and leave the GKV."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.random import Generator

from morbirsa.synth.sampling import Array, chance, draw_from, fill_urn

YEAR = 2021  # The Ausgleichsjahr, unless another is asked for

AGES = np.arange(105)
# FL 1.5: the first age of each AGG but the youngest
AGG_AGES = (1, 6, 13, 18, *range(25, 100, 5))
# Millions of insured days by AGG, of women and of men (GKV-Spitzenverband, RSA-Kennzahlenbooklet 2016, table 35)
_DAYS_2016 = np.array(
    [
        [61, 562, 773, 599, 976, 858, 843, 828, 780, 1014, 1142, 1025, 869, 764, 634, 805, 545, 342, 164, 44],
        [64, 593, 816, 635, 1039, 894, 857, 805, 732, 936, 1054, 927, 757, 640, 504, 599, 354, 171, 51, 9],
    ]
)
_BAND = np.searchsorted(AGG_AGES, AGES, side="right")
_WITHIN_BAND = 0.75 ** np.maximum(AGES - 90, 0)
MORTALITY = np.minimum(0.0002 + 0.000016 * np.exp(0.1 * AGES), 0.35)
# Those who are born or die in a year have half of its days.
AGE_SHARE = (_DAYS_2016.sum(axis=0) / np.bincount(_BAND, _WITHIN_BAND))[_BAND] * _WITHIN_BAND
AGE_SHARE *= (1 + (AGES == 0)) / (1 - MORTALITY / 2)
MALE_SHARE = (_DAYS_2016[1] / _DAYS_2016.sum(axis=0))[_BAND]
ENTRY_RATE = 0.012
EXIT_RATE = 0.006
FORMER_RATE = 0.018  # deaths and exits per year
FRAILTY_SHAPE = 1.6

AGE_URN = fill_urn(AGE_SHARE)
FORMER_AGE_URN = fill_urn(AGE_SHARE * (MORTALITY + EXIT_RATE) * (AGES > 0))
HEX_DIGITS = np.frombuffer(b"0123456789ABCDEF", np.uint8)


@dataclass(frozen=True)
class People:
    """Dates are days since 1970. Those insured in the Ausgleichsjahr come first, then those who left earlier."""

    count: int
    anchors: int  # the first people: adults who never enter, leave or move, so that no Kasse is empty
    pseudonym: pa.Array
    geburtsjahr: Array
    geschlecht: Array
    male: Array  # 0 or 1; codes 3 and 4 count as female
    entry: Array
    exit: Array
    dies: Array
    frailty: Array  # scales the number of diseases; mean 1
    employment: Array  # uniform; the low ones are members and have Krankengeld entitlement
    dmp_rank: Array  # uniform; the low ones are enrolled
    ausland: Array  # this and the next two: most days per year
    kostenerstattung_13: Array
    kostenerstattung_53: Array
    year: int = YEAR


def new_year(year: int) -> int:
    """Return 1 January in days since 1970."""
    return (date(year, 1, 1) - date(1970, 1, 1)).days


def draw_people(
    rng: Generator, insured: int, first_year: int, anchors: int, first_serial: int, year: int = YEAR
) -> People:
    former = round(insured * FORMER_RATE * (year - first_year))
    count = insured + former
    last_year = np.concatenate([np.full(insured, year), rng.integers(first_year, year, former)])
    age = np.concatenate([draw_from(rng, AGE_URN, insured), draw_from(rng, FORMER_AGE_URN, former)])
    age[:anchors] = rng.integers(30, 55, anchors)
    geburtsjahr = last_year - age
    ordinary = np.arange(count) >= anchors

    def day_in(years: Array) -> Array:
        january = (years - 1970).astype("datetime64[Y]").astype("datetime64[D]").astype(np.int64)
        return np.asarray(january + rng.integers(0, 365, count))

    entry = day_in(geburtsjahr)
    enters = ordinary & chance(rng, count, ENTRY_RATE * (last_year - first_year + 1))
    entry = np.where(enters, np.maximum(entry, day_in(rng.integers(first_year, last_year + 1))), entry)
    hazard = MORTALITY[age] + EXIT_RATE
    leaves = (last_year < year) | ordinary & chance(rng, count, hazard)

    def days_of(share: float) -> Array:
        days = np.where(chance(rng, count, 0.8), 366, rng.integers(10, 250, count))
        return np.asarray(days * (ordinary & chance(rng, count, share)))

    male = chance(rng, count, MALE_SHARE[age])
    geschlecht = np.where(chance(rng, count, 2e-4), rng.integers(3, 5, count), 1 + male)
    return People(
        count=count,
        anchors=anchors,
        pseudonym=_pseudonyms(rng, first_serial, count),
        geburtsjahr=geburtsjahr,
        geschlecht=geschlecht,
        male=(geschlecht == 2).astype(np.int64),
        entry=entry,
        exit=np.where(leaves, np.maximum(entry, day_in(last_year)), new_year(year + 1)),
        dies=leaves & chance(rng, count, MORTALITY[age] / hazard),
        frailty=rng.gamma(FRAILTY_SHAPE, 1 / FRAILTY_SHAPE, count),
        employment=rng.random(count) * ordinary,
        dmp_rank=rng.random(count),
        ausland=days_of(0.005),
        kostenerstattung_13=days_of(0.002),
        kostenerstattung_53=days_of(0.001),
        year=year,
    )


def _pseudonyms(rng: Generator, first_serial: int, count: int) -> pa.Array:
    """Return 19 hex digits each: 16 from a one-to-one scramble of the serial number (SplitMix64), 3 at random."""
    value = np.arange(count, dtype=np.uint64) + np.uint64(first_serial)
    for shift, multiplier in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1)):
        value = (value ^ (value >> np.uint64(shift))) * np.uint64(multiplier)
    scrambled = (value[:, None] >> np.arange(0, 64, 4, dtype=np.uint64)).astype(np.uint8) & 15
    return _in_hex(np.hstack([scrambled, rng.integers(0, 16, (count, 3), dtype=np.uint8)]))


def with_long_pseudonyms(rng: Generator, people: People) -> People:
    """Return them with 38 characters, of which the first 19 stay."""
    more = _in_hex(rng.integers(0, 16, (people.count, 19), dtype=np.uint8))
    return replace(people, pseudonym=pc.binary_join_element_wise(people.pseudonym, more, ""))


def _in_hex(digits: Array) -> pa.Array:
    count = len(digits)
    offsets = np.arange(count + 1, dtype=np.int32) * digits.shape[1]
    return pa.StringArray.from_buffers(count, pa.py_buffer(offsets), pa.py_buffer(HEX_DIGITS.take(digits)))
