"""One chunk of the population, followed through the years. Chunks are independent of each other."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from morbirsa.synth import deliveries
from morbirsa.synth._merkmale import draw_merkmale
from morbirsa.synth.claims import draw_claims
from morbirsa.synth.coverage import draw_coverage
from morbirsa.synth.deliveries import Delivery, select
from morbirsa.synth.diseases import draw_diseases, on_dialysis
from morbirsa.synth.kassen import FIRST_SA703_YEAR as FIRST_SA703_YEAR
from morbirsa.synth.population import draw_people, with_long_pseudonyms
from morbirsa.synth.sampling import chance
from morbirsa.synth.spending import draw_spending
from morbirsa.synth.totals import Totals, year_totals
from morbirsa.synth.world import World

ANCHORS_PER_KASSE = 2
LATE_PEOPLE = 0.002  # missing from an Erstmeldung that is corrected later
LATE_CLAIMS = 0.01


@dataclass(frozen=True)
class Chunk:
    tables: dict[str, list[pa.Table]]  # row groups by table
    totals: Totals


def draw_chunk(
    world: World,
    seed: int,
    index: int,
    insured: int,
    monthly: bool,
    long_pseudonyms: bool = False,
    merkmale: bool = False,
) -> Chunk:
    """Draw the deliveries of the Jahresausgleich and, if `monthly`, those of all other Laeufe."""
    rng = np.random.default_rng([index, seed])
    last_year = world.kassen.year
    first_year = last_year - (3 if monthly else 1)
    first_serial = int(np.random.default_rng(seed).integers(1 << 62)) + (index << 32)
    anchors = ANCHORS_PER_KASSE * world.kassen.count if index == 0 else 0
    people = draw_people(rng, insured, first_year, anchors, first_serial, last_year)
    if long_pseudonyms:
        people = with_long_pseudonyms(np.random.default_rng([index, seed, 1]), people)
    tables: dict[str, list[pa.Table]] = defaultdict(list)
    totals: Totals = {}

    def deliver(table: str, meldung: str, delivery: Delivery) -> None:
        tables[table] += deliveries.row_groups(world, people, delivery, meldung)

    prior = diseases = own = None
    for year in range(first_year, last_year + 1):
        coverage = draw_coverage(rng, people, world.kassen, world.regions, year, prior)
        if merkmale and own is None:
            own = draw_merkmale(np.random.default_rng([index, seed, 2]), coverage.kasse)
        on_time = ~chance(rng, people.count, LATE_PEOPLE * (year < last_year))
        on_time[:anchors] = True
        reported = on_time[coverage.spells.person]

        if prior is not None and diseases is not None:
            spending = draw_spending(rng, world, people, coverage, prior, diseases, own)
            totals |= year_totals(world.kassen.count, coverage, spending, reported)
            split = year >= FIRST_SA703_YEAR
            records = deliveries.spending_records(coverage, spending, split)
            deliver("sa703" if split else "sa700", "EM", select(records, reported))

        has_erstmeldung = year > first_year
        if diseases is None or year < last_year:
            diseases = draw_diseases(rng, world.groups, world.prevalence, people, coverage, diseases)
            claims = draw_claims(rng, world, people, coverage, diseases)
            for table, records in deliveries.claim_records(rng, world, coverage, claims).items():
                if has_erstmeldung:
                    early = on_time[records.person] & ~chance(rng, len(records.person), LATE_CLAIMS)
                    deliver(table, "EM", select(records, early))
                deliver(table, "KM", records)

        dialysis = on_dialysis(world.groups, diseases, people)
        pension = own.pension(coverage) if own else None
        records = deliveries.master_records(world, people, coverage, dialysis, pension=pension)
        if has_erstmeldung:
            deliver("sa100", "EM", select(records, reported))
        if year < last_year:
            deliver("sa100", "KM", records)
        if monthly and year >= last_year - 1:
            corrected = deliveries.corrected_records(rng, world, people, coverage, dialysis, pension)
            deliver("sa110", "KM" if year < last_year else "EM", corrected)
            for zeitraum in ("H1", "GJ"):
                deliver("sa111", "EM", deliveries.period_records(world, people, coverage, zeitraum))
        prior = coverage
    if own:
        tables["merkmale"] = [own.rows(people, coverage)]
    return Chunk(dict(tables), totals)
