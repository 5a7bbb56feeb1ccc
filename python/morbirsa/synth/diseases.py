"""Which diseases people have in a year, and which of them will meet the criteria of FL 1.3."""

from dataclasses import dataclass, field

import numpy as np
from numpy.random import Generator

from morbirsa.synth import _core
from morbirsa.synth.classification import ADULT_AGE, ADULTS, MEN, MINORS, WOMEN, Groups
from morbirsa.synth.coverage import Coverage
from morbirsa.synth.population import AGE_SHARE, FRAILTY_SHAPE, People
from morbirsa.synth.sampling import URN_SIZE, Array, chance, fill_urn, scatter

# A stratum is an age band and a sex.
BAND_AGES = np.array([0, 6, ADULT_AGE, 30, 40, 50, 60, 70, 80, 90])

# Diseases per person: the made-up ones that are confirmed, for women and men, and all that are not
AGES = (0, 12, 25, 45, 60, 75, 90)
CONFIRMED_BY_AGE = ((0.3, 0.3, 0.45, 0.5, 0.65, 1.05, 1.2), (0.35, 0.35, 0.18, 0.35, 0.7, 1.2, 1.3))
UNCONFIRMED_BY_AGE = (2.5, 2.0, 2.7, 3.6, 5.0, 6.5, 7.0)
CONFIRMED_PERSISTENCE = 0.88
UNCONFIRMED_PERSISTENCE = 0.4
_UNCONFIRMED_IN_CORE = 0.3  # for each confirmed one
_HIGHEST_PREVALENCE = 0.85  # of a family, at any age


@dataclass(frozen=True)
class Prevalence:
    possible: Array  # stratum x DxG
    urns: Array  # confirmed or not x stratum, of DxG
    rates: Array = field(default_factory=lambda: np.zeros(0))  # confirmed or not x sex x age: draws per person


@dataclass(frozen=True)
class Diseases:
    """At most one per person and family, ordered by person. Exactly the confirmed ones end up as an HMG."""

    person: Array
    dxg: Array
    confirmed: Array


def build_prevalence(rng: Generator, groups: Groups) -> Prevalence:
    age, male = np.arange(len(AGE_SHARE))[:, None], np.array([False, True])[:, None, None]
    limit = groups.family_limit[groups.family]
    adult = age >= ADULT_AGE
    impossible = (
        (limit == WOMEN) & male | (limit == MEN) & ~male | (limit == ADULTS) & ~adult | (limit == MINORS) & adult
    )
    slope = rng.normal(0, 0.4, len(groups.family_limit))[groups.family]
    made_up = (groups.hmg_weight / np.bincount(groups.hmg))[groups.hmg] * np.exp(slope * (age - 55) / 30) * ~impossible
    made_up /= made_up.sum(axis=-1, keepdims=True)
    core = np.zeros_like(made_up)
    core[..., : _core.COUNT] = _core_rates()
    confirmed = core + made_up * np.stack([np.interp(age, AGES, by_age) for by_age in CONFIRMED_BY_AGE])
    unconfirmed = core * _UNCONFIRMED_IN_CORE
    unconfirmed += made_up * (np.interp(age, AGES, UNCONFIRMED_BY_AGE) - unconfirmed.sum(axis=-1, keepdims=True))
    rates = np.stack([confirmed, unconfirmed])
    strata = np.add.reduceat(rates * AGE_SHARE[:, None], BAND_AGES, axis=2).swapaxes(1, 2).reshape(2, -1, len(limit))
    urns = np.array([[fill_urn(row) for row in rows] for rows in strata])
    return Prevalence(possible=strata[0] > 0, urns=urns, rates=rates.sum(axis=-1))


def _core_rates() -> Array:
    """Sex x age x DxG: the draws that give the core's prevalences, as only a family's most severe draw counts."""
    rates = []
    share = drawn = np.zeros(())
    for row in _core.ROWS:
        share, above = np.minimum(share * row.dominated + row.prevalence, _HIGHEST_PREVALENCE), drawn * row.dominated
        # With gamma-distributed frailty, the number of draws is negative binomial.
        drawn = FRAILTY_SHAPE * ((1 - share) ** (-1 / FRAILTY_SHAPE) - 1)
        rates.append(drawn - above)
    return np.stack(rates, axis=-1)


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
    age = np.clip(coverage.age, 0, len(AGE_SHARE) - 1)
    for unconfirmed, share_kept in enumerate((CONFIRMED_PERSISTENCE, UNCONFIRMED_PERSISTENCE)):
        person = scatter(
            rng, prevalence.rates[unconfirmed][people.male, age] * exposure * (1 - share_kept * has_history)
        )
        dxg = prevalence.urns[unconfirmed].take(stratum[person] * URN_SIZE + rng.integers(0, URN_SIZE, len(person)))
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


def _pack(groups: Groups, person: Array, dxg: Array, unconfirmed: Array | int) -> Array:
    """Return keys that sort by person and family, with the most severe confirmed disease first."""
    return np.asarray(person << 20 | groups.family[dxg] << 11 | unconfirmed * 1024 | dxg)
