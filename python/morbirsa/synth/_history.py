"""A made-up GKV followed over the years, and the rows that its largest Kasse holds of it.

A year's rows depend on the size, the seed and the trend alone, so that the folders of different years fit together.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth import deliveries
from morbirsa.synth.chunk import LATE_CLAIMS, Chunk
from morbirsa.synth.claims import draw_claims
from morbirsa.synth.coverage import Coverage, draw_coverage
from morbirsa.synth.deliveries import Delivery, select
from morbirsa.synth.diseases import Diseases, draw_diseases, on_dialysis
from morbirsa.synth.population import YEAR, People, draw_people
from morbirsa.synth.sampling import Array, chance
from morbirsa.synth.spending import draw_spending
from morbirsa.synth.totals import Totals, year_totals
from morbirsa.synth.world import World

FIRST_YEAR, LAST_YEAR = 2018, 2026
OWN = 0  # The Kasse's index
# For each trend, the least and the most that its yearly rate can be. The seed decides, and each year varies by a third.
TRENDS = {
    "stabil": (0.0, 0.0),
    "kodierung": (0.01, 0.04),  # of the own insured's diseases that fall short of the criteria come to meet them
    "wachstum": (0.01, 0.05),  # of the other Kassen's insured from 18 to 40 join
    "abwanderung": (0.01, 0.04),  # of the own insured with three HMG or more leave
}
_CATCHING_UP = 1.18  # More new diseases, without which people would keep the morbidity of their earlier age
_OUTPATIENT_LAG = 20  # days until a quarter's claims are in


@dataclass(frozen=True)
class View:
    """What is written: the input of the Jahresausgleich of `year`, or all that the Kasse has on `day`."""

    year: int
    day: date | None = None
    with_histories: bool = False  # Whether the other Kassen's rows of the prior year are there too

    @property
    def whole_years(self) -> range:
        return range(self.day.year - 3, self.day.year) if self.day else range(self.year - 1, self.year + 1)

    @property
    def quarters(self) -> int:
        """Those of the running year whose claims are in."""
        return (self.day.timetuple().tm_yday - _OUTPATIENT_LAG) // 91 if self.day else 0


def draw_view(world: World, seed: int, index: int, insured: int, trend: str, view: View) -> Chunk:
    serial = int(np.random.default_rng(seed).integers(1 << 62)) + (index << 32)
    people = draw_people(np.random.default_rng([seed, index]), insured, FIRST_YEAR, 0, serial, LAST_YEAR)
    last = view.day.year if view.day else view.year
    years = dict(enumerate(_follow(world, people, seed, index, trend, min(last + 1, LAST_YEAR)), FIRST_YEAR))
    dated = replace(people, year=view.year)
    tables: dict[str, list[pa.Table]] = defaultdict(list)
    totals: Totals = {}

    def deliver(table: str, meldung: str, delivery: Delivery, seen: Array | bool = False) -> None:
        own = (delivery.kasse == OWN) | seen
        tables[table] += deliveries.row_groups(world, people, select(delivery, own), meldung)

    for year in range(view.whole_years[0], last + 1):
        (coverage, diseases), whole = years[year], year in view.whole_years
        meldung = "KM" if year < view.whole_years[-1] else "EM"
        history = _members(years.get(year + 1, years[year])[0])
        seen = history & (view.with_histories and year < last)
        if whole:
            records = deliveries.master_records(world, dated, coverage, on_dialysis(world.groups, diseases, people))
            deliver("sa100", meldung, records, seen[records.person])
        elif view.day and view.day >= date(year, 8, 15):
            deliver("sa111", "EM", deliveries.period_records(world, dated, coverage, "H1"))
        if whole and year > view.whole_years[0]:
            rng = np.random.default_rng([seed, index, year, 1])
            spending = draw_spending(rng, world, replace(people, year=YEAR), coverage, *years[year - 1])
            totals |= year_totals(world.kassen.count, coverage, spending, np.ones(len(coverage.spells.person), bool))
            deliver("sa703", "EM", deliveries.spending_records(coverage, spending, split_krankengeld=True))
        if view.day or year < last:
            rng, drawn = np.random.default_rng([seed, index, year, 2]), _members(coverage) | history
            own = Diseases(*(values[drawn[diseases.person]] for values in vars(diseases).values()))
            claims = draw_claims(rng, world, people, replace(coverage, days=coverage.days * drawn), own)
            rows = (claims.prescriptions, claims.inpatient, claims.outpatient)
            for (table, records), each in zip(
                deliveries.claim_records(rng, world, coverage, claims).items(), rows, strict=True
            ):
                kept = ~chance(rng, len(each.person), LATE_CLAIMS * (meldung == "EM")) & (
                    whole | (each.quarter < view.quarters)
                )
                deliver(table, meldung, select(records, kept), seen[each.person[kept]])
    return Chunk(dict(tables), totals)


def _members(coverage: Coverage) -> Array:
    own = coverage.spells.person[coverage.spells.kasse == OWN]
    return np.bincount(own, minlength=len(coverage.age)) > 0


def _follow(
    world: World, people: People, seed: int, index: int, trend: str, last: int
) -> Iterator[tuple[Coverage, Diseases]]:
    rates = np.random.default_rng([seed, 0, 0, 0, 1])
    strength = rates.uniform(*TRENDS[trend])
    coverage: Coverage | None = None
    diseases: Diseases | None = None
    for year in range(FIRST_YEAR, last + 1):
        rng, rate = np.random.default_rng([seed, index, year]), strength * rates.uniform(2 / 3, 4 / 3)
        lured = _lured(rng, people, coverage, diseases, trend, rate) if coverage and diseases else None
        coverage = draw_coverage(rng, people, world.kassen, world.regions, year, coverage, lured)
        ageing = replace(people, frailty=people.frailty * (_CATCHING_UP if diseases else 1))
        diseases = draw_diseases(rng, world.groups, world.prevalence, ageing, coverage, diseases)
        if trend == "kodierung":
            patients = (coverage.kasse == OWN) & (coverage.days == coverage.length)
            coded = patients[diseases.person] & chance(rng, len(diseases.person), rate)
            diseases = replace(diseases, confirmed=diseases.confirmed | coded)
        yield coverage, diseases


def _lured(rng: Generator, people: People, prior: Coverage, diseases: Diseases, trend: str, rate: float) -> Array:
    own, drawn = prior.kasse == OWN, chance(rng, people.count, rate)
    young = (prior.age >= 18) & (prior.age <= 40)
    sick = np.bincount(diseases.person[diseases.confirmed], minlength=people.count) >= 3
    moves = [drawn & young & ~own & (trend == "wachstum"), drawn & sick & own & (trend == "abwanderung")]
    return np.select(moves, [OWN, OWN + 1], -1)
