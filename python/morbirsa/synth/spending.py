"""Spending: the true effects of a person's risk groups, times skewed noise of mean 1."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from scipy.special import ndtr

from morbirsa.synth._merkmale import Merkmale
from morbirsa.synth.classification import HMG_COUNT
from morbirsa.synth.coverage import Coverage
from morbirsa.synth.diseases import Diseases
from morbirsa.synth.effects import AGG_AGES, AGG_EFFECTS, KEG_13_AGES, KEG_53_AGE, KEG_EFFECTS
from morbirsa.synth.kassen import Refunds
from morbirsa.synth.population import EXIT_RATE, MORTALITY, People, new_year
from morbirsa.synth.sampling import Array, chance
from morbirsa.synth.world import World

HALF_YEAR = 183  # FL 1.6 and 1.8
YEARLY_GROWTH = 1.04
SHARE_WITHOUT_SPENDING = 0.07  # of those without an HMG
# These are fitted to the cost classes, the Deckungsquote of the deceased and the R² of 2016 (docs/synthetic-data.md).
_EUROS_PER_DAY, _SIGMA = (2, 6, 20, 100), (1.0, 1.5, 1.1, 0.78)
_TOP = 3.6  # standard deviations
_DECEASED = 3.0


@dataclass(frozen=True)
class Spending:
    hlb: dict[str, Array]  # gross amounts per spell, by column of `sa703`
    abroad: Array  # per spell: the expected spending of Auslandsversicherte
    hmg_days: Array  # insured days per HMG


def draw_spending(
    rng: Generator,
    world: World,
    people: People,
    coverage: Coverage,
    prior: Coverage,
    prior_diseases: Diseases,
    merkmale: Merkmale | None = None,
) -> Spending:
    effects, spells, age = world.effects, coverage.spells, coverage.age
    abroad = ~prior.sex_conflict & (prior.total(people.ausland) >= HALF_YEAR)
    classified = ~prior.sex_conflict & ~abroad
    keg_13 = classified & (prior.total(people.kostenerstattung_13) >= HALF_YEAR)
    keg_53 = classified & ~keg_13 & (prior.total(people.kostenerstattung_53) >= HALF_YEAR)
    counted = prior_diseases.confirmed & (classified & ~keg_13 & ~keg_53)[prior_diseases.person]
    patient, hmg = prior_diseases.person[counted], world.groups.hmg[prior_diseases.dxg[counted]]
    morbidity = np.bincount(patient, effects.hmg[hmg], people.count)

    price_level = YEARLY_GROWTH ** (coverage.year - people.year)
    per_day = price_level * (
        AGG_EFFECTS[people.male, np.searchsorted(AGG_AGES, age, side="right")]
        + morbidity
        + keg_13 * KEG_EFFECTS[np.searchsorted(KEG_13_AGES, age, side="right")]
        + keg_53 * KEG_EFFECTS[len(KEG_13_AGES) + 1 + (age >= KEG_53_AGE)]
        + effects.place[coverage.place]
    )
    if merkmale:
        per_day += price_level * merkmale.per_day(people, coverage, prior, classified)
    expected = per_day[spells.person] * spells.days
    net = expected * (_noise(rng, people, per_day, morbidity > 0) * _dying(people, coverage))[spells.person]
    hlb = _gross_by_hlb(rng, net, world.kassen.refunds[coverage.year], spells.kasse)
    hlb |= _krankengeld(rng, people, coverage, price_level)
    days = np.bincount(spells.person, spells.days, people.count)
    return Spending(
        hlb={name: hlb[name].round(2) for name in sorted(hlb)},
        abroad=expected * abroad[spells.person],
        hmg_days=np.bincount(hmg, days[patient], HMG_COUNT),
    )


def _noise(rng: Generator, people: People, per_day: Array, has_hmg: Array) -> Array:
    """Lognormal with its top cut off, so that no single person decides R². Some of the healthy cost nothing."""
    sigma = np.interp(np.log(per_day), np.log(_EUROS_PER_DAY), _SIGMA)
    nothing = SHARE_WITHOUT_SPENDING * ~has_hmg
    nothing[: people.anchors] = 0
    mean = np.exp(sigma**2 / 2) * ndtr(_TOP - sigma) + np.exp(sigma * _TOP) * ndtr(-_TOP)
    lognormal = np.exp(sigma * np.minimum(rng.standard_normal(people.count), _TOP)) / mean
    return np.asarray(lognormal * ~chance(rng, people.count, nothing) / (1 - nothing))


def _dying(people: People, coverage: Coverage) -> Array:
    """A factor for the deceased, and one for the others that keeps the mean over the days of each age at 1."""
    mortality = MORTALITY[np.minimum(coverage.age, len(MORTALITY) - 1)]
    share = mortality / (2 - mortality - EXIT_RATE)
    dies = people.dies & (people.exit < new_year(coverage.year + 1))
    return np.where(dies, _DECEASED, (1 - share * _DECEASED) / (1 - share))


def _gross_by_hlb(rng: Generator, net: Array, refunds: Refunds, kasse: Array) -> dict[str, Array]:
    """Split net spending over the Hauptleistungsbereiche and undo the refunds of VB C.4.c."""
    count = len(net)
    in_hospital = chance(rng, count, np.minimum(net / 7000, 0.9))
    practice = 30_000 / np.maximum(net, 30_000)  # The costliest cases are so by drugs and hospitals.
    weights = {
        "hlb1": 0.25 * rng.uniform(0.5, 1.5, count) * practice,
        "hlb2": 0.08 * rng.uniform(0, 2, count) * practice,
        "hlb3": 0.22 * rng.uniform(0.1, 1.9, count),
        "hlb4": 0.8 * rng.uniform(0.4, 1.6, count) * in_hospital,
        "hlb5": 0.16 * rng.uniform(0, 2, count),
        "hlb7": 0.3 * chance(rng, count, 0.02),
    }
    own_factor = {"hlb1": refunds.iva, "hlb3": refunds.air, "hlb4": refunds.kr * refunds.iva}
    common_factor = refunds.rvz * refunds.ivkur * refunds.eoekg
    unit = net / sum(weights.values())
    return {name: unit * weight / (common_factor * own_factor.get(name, 1))[kasse] for name, weight in weights.items()}


def _krankengeld(rng: Generator, people: People, coverage: Coverage, price_level: float) -> dict[str, Array]:
    person = coverage.spells.person
    count, age = len(person), coverage.age[person]
    scale = price_level * coverage.spells.days * coverage.entitled[person]
    risk = np.interp(age, [18, 40, 62], [0.03, 0.07, 0.16]) * (0.5 + 0.5 * people.frailty[person])
    anchor = person < people.anchors
    ill = chance(rng, count, risk)
    cares_for_child = chance(rng, count, 0.15 * ((age >= 25) & (age < 50)))
    return {
        # An anchor always draws a little, so that every Kasse has Krankengeld to relate its refunds to.
        "hlb6a": scale * np.where(ill, 13.0, 0.5 * anchor) * rng.gamma(0.9, 1 / 0.9, count),
        "hlb6b": scale * cares_for_child * rng.gamma(2, 0.3, count),
    }
