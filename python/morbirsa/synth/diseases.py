"""Which diseases people have in a year, and which of them will meet the criteria of FL 1.3."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from morbirsa.synth.classification import ADULT_AGE, ADULTS, MEN, MINORS, WOMEN, Groups
from morbirsa.synth.coverage import Coverage
from morbirsa.synth.population import People
from morbirsa.synth.sampling import URN_SIZE, Array, chance, fill_urn, scatter

# A stratum is an age band and a sex.
BAND_AGES = np.array([0, 6, ADULT_AGE, 40, 65, 80])

AGES = (0, 12, 25, 45, 60, 75, 90)
CONFIRMED_BY_AGE = ((0.4, 0.45, 1.0, 1.55, 2.9, 5.6, 6.5), (0.5, 0.55, 0.4, 1.15, 3.3, 6.6, 7.4))  # women, men
UNCONFIRMED_BY_AGE = (2.6, 2.0, 2.6, 3.3, 4.3, 5.4, 5.8)
CONFIRMED_PERSISTENCE = 0.88
UNCONFIRMED_PERSISTENCE = 0.4


@dataclass(frozen=True)
class Prevalence:
    possible: Array  # stratum x DxG
    urns: Array  # per stratum, of DxG


@dataclass(frozen=True)
class Diseases:
    """At most one per person and family, ordered by person. Exactly the confirmed ones end up as an HMG."""

    person: Array
    dxg: Array
    confirmed: Array


def build_prevalence(rng: Generator, groups: Groups) -> Prevalence:
    age = np.repeat(BAND_AGES, 2)[:, None]
    male = np.tile([False, True], len(BAND_AGES))[:, None]
    limit = groups.family_limit[groups.family]
    adult = age >= ADULT_AGE
    impossible = (
        (limit == WOMEN) & male | (limit == MEN) & ~male | (limit == ADULTS) & ~adult | (limit == MINORS) & adult
    )
    slope = rng.normal(0, 0.5, len(groups.family_limit))[groups.family]
    weights = (groups.hmg_weight / np.bincount(groups.hmg))[groups.hmg] * np.exp(slope * (age - 55) / 30) * ~impossible
    return Prevalence(possible=~impossible, urns=np.stack([fill_urn(row) for row in weights]))


def draw_diseases(
    rng: Generator,
    groups: Groups,
    prevalence: Prevalence,
    people: People,
    coverage: Coverage,
    previous: Diseases | None,
) -> Diseases:
    stratum = (np.searchsorted(BAND_AGES, coverage.age, side="right") - 1) * 2 + people.male
    exposure = people.frailty * coverage.days / coverage.length
    has_history = np.zeros(people.count, bool)
    keys = []
    if previous is not None:
        has_history[previous.person] = True
        persistence = np.where(previous.confirmed, CONFIRMED_PERSISTENCE, UNCONFIRMED_PERSISTENCE)
        kept = chance(rng, len(persistence), persistence) & (coverage.days[previous.person] > 0)
        kept &= prevalence.possible[stratum[previous.person], previous.dxg]
        keys.append(_pack(groups, previous.person, previous.dxg, ~previous.confirmed)[kept])
    women, men = (np.interp(coverage.age, AGES, by_age) for by_age in CONFIRMED_BY_AGE)
    for unconfirmed, rate, share_kept in (
        (False, np.where(people.male, men, women), CONFIRMED_PERSISTENCE),
        (True, np.interp(coverage.age, AGES, UNCONFIRMED_BY_AGE), UNCONFIRMED_PERSISTENCE),
    ):
        person = scatter(rng, rate * exposure * (1 - share_kept * has_history))
        dxg = prevalence.urns[stratum[person], rng.integers(0, URN_SIZE, len(person))]
        keys.append(_pack(groups, person, dxg, unconfirmed))

    key = np.sort(np.concatenate(keys))
    key = key[np.diff(key >> 11, prepend=-1) > 0]
    person, dxg = key >> 20, key & 1023
    # Sonderfall 3 needs prescriptions in two quarters.
    out_of_reach = (groups.sonderfall[dxg] == 3) & (np.bitwise_count(coverage.quarters[person]) < 2)
    return Diseases(person=person, dxg=dxg, confirmed=(key & 1024 == 0) & ~out_of_reach)


def on_dialysis(groups: Groups, diseases: Diseases, people: People) -> Array:
    """Return the flag `blutreinigung` per person."""
    flag = np.zeros(people.count, bool)
    flag[diseases.person[diseases.confirmed & (groups.sonderfall[diseases.dxg] == 4)]] = True
    return flag


def _pack(groups: Groups, person: Array, dxg: Array, unconfirmed: Array | bool) -> Array:
    """Return keys that sort by person and family, with the most severe confirmed disease first."""
    return np.asarray(person << 20 | groups.family[dxg] << 11 | unconfirmed * 1024 | dxg)
