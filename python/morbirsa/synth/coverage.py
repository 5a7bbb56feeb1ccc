"""Who is insured where and when in one year."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from morbirsa.synth._clientele import choose_kasse
from morbirsa.synth.kassen import Kassen
from morbirsa.synth.population import People, new_year
from morbirsa.synth.regions import ABROAD, INVALID, Regions
from morbirsa.synth.sampling import URN_SIZE, Array, chance, draw_from

KASSE_MOVE_RATE = 0.04
KREIS_MOVE_RATE = 0.03


@dataclass(frozen=True)
class Spells:
    """One row per person and Kasse, ordered by person. Days count from 0 on 1 January."""

    person: Array
    kasse: Array
    place: Array
    geschlecht: Array
    first: Array
    last: Array
    surplus: Array  # days that the next Kasse reports too
    days: Array  # as reported
    ends_in_death: Array


@dataclass(frozen=True)
class Coverage:
    """The arrays are per person."""

    year: int
    length: int
    month_starts: Array  # 13 days, the last being the year's length
    spells: Spells
    age: Array
    first: Array
    last: Array
    days: Array  # 0 for those not insured
    quarters: Array  # bit mask of the quarters with insured days
    kasse_by_quarter: Array
    kasse: Array  # at the end of the year
    kreis: Array  # likewise
    place: Array  # the Kreis as reported
    sex_conflict: Array
    mitglied: Array
    entitled: Array
    dmp: Array

    def total(self, days_at_most: Array) -> Array:
        """Sum over each person's spells a day count that is limited per person."""
        spells = self.spells
        return np.bincount(spells.person, np.minimum(spells.days, days_at_most[spells.person]), len(self.age))


def draw_coverage(
    rng: Generator,
    people: People,
    kassen: Kassen,
    regions: Regions,
    year: int,
    previous: Coverage | None,
    lured: Array | None = None,
) -> Coverage:
    """`lured` names a Kasse that the person changes to beyond the usual changes, or is -1."""
    count = people.count
    length = new_year(year + 1) - new_year(year)
    months = np.datetime64(f"{year}-01") + np.arange(13)
    month_starts = months.astype("datetime64[D]").astype(np.int64) - new_year(year)
    first = np.maximum(people.entry - new_year(year), 0)
    last = np.minimum(people.exit - new_year(year), length - 1)
    days = np.maximum(last - first + 1, 0)
    dies = people.dies & (people.exit < new_year(year + 1))
    age = np.clip(year - people.geburtsjahr, 0, None)

    if previous is None:
        lot, old_kreis = rng.integers(0, URN_SIZE, count), draw_from(rng, regions.urn, count)
        old_kasse = choose_kasse(kassen.urns, kassen.clientele, people, age, old_kreis, lot)
        old_kasse[: people.anchors] = np.arange(people.anchors) % kassen.count
    else:
        old_kasse, old_kreis = previous.kasse, previous.kreis

    target = choose_kasse(kassen.urns, kassen.clientele, people, age, old_kreis, rng.integers(0, URN_SIZE, count))
    move_day = month_starts[rng.integers(1, 12, count)]
    moves = chance(rng, count, KASSE_MOVE_RATE * 1.2)
    if lured is not None:
        moves, target = moves | (lured >= 0), np.where(lured >= 0, lured, target)
    moves &= (target != old_kasse) & (first < move_day) & (move_day <= last)
    moves[: people.anchors] = False
    kasse = np.where(moves, target, old_kasse)
    # Only those with a row flagged `letzter_tag` change Kreis, so that VB F.0.a always picks the new one.
    relocates = (last == length - 1) & ~dies & chance(rng, count, np.where(moves, 0.2, KREIS_MOVE_RATE))
    kreis = np.where(relocates, draw_from(rng, regions.urn, count), old_kreis)
    # Young adults alone lack a valid address. Their spending varies little, so a run gets a steady weight for RGG0000.
    unknown = chance(rng, count, 3e-3 * ((age >= 18) & (age < 40)))
    place = np.select([people.ausland > 183, unknown], [ABROAD, INVALID], kreis)
    sex_conflict = moves & chance(rng, count, 0.005)
    surplus = np.minimum(rng.integers(1, 32, count), length - move_day) * (days == length) * chance(rng, count, 0.03)
    # A few of those who leave before the Ausgleichsjahr have diagnoses but no master record.
    unreported = (people.exit < new_year(min(year + 1, people.year))) & chance(rng, count, 0.005)

    person = np.repeat(np.arange(count), ((days > 0) & ~unreported) * (1 + moves))
    leaving = np.append(person[1:] == person[:-1], False)
    joining = np.roll(leaving, 1)
    spell_first = np.where(joining, move_day[person], first[person])
    spell_last = np.where(leaving, move_day[person] - 1, last[person])
    spells = Spells(
        person=person,
        kasse=np.where(leaving, old_kasse[person], kasse[person]),
        place=np.where(leaving & (place[person] < ABROAD), old_kreis[person], place[person]),
        geschlecht=np.where(leaving & sex_conflict[person], 2 - people.male[person], people.geschlecht[person]),
        first=spell_first,
        last=spell_last,
        surplus=surplus[person] * leaving,
        days=spell_last - spell_first + 1 + surplus[person] * leaving,
        ends_in_death=dies[person] & ~leaving,
    )

    starts, ends = month_starts[:-1:3], month_starts[3::3]
    insured_in = (first[:, None] < ends) & (last[:, None] >= starts)
    return Coverage(
        year=year,
        length=length,
        month_starts=month_starts,
        spells=spells,
        age=age,
        first=first,
        last=last,
        days=days,
        quarters=np.packbits(insured_in, axis=1, bitorder="little").ravel(),
        kasse_by_quarter=np.where(move_day[:, None] < ends, kasse[:, None], old_kasse[:, None]),
        kasse=kasse,
        kreis=kreis,
        place=place,
        sex_conflict=sex_conflict,
        mitglied=people.employment < np.interp(age, [15, 25, 60, 67], [0, 0.9, 0.92, 0.98]),
        entitled=people.employment < np.interp(age, [15, 25, 58, 67, 75], [0, 0.78, 0.78, 0.04, 0]),
        dmp=people.dmp_rank < np.interp(age, [0, 40, 75], [0.01, 0.03, 0.3]) * people.frailty,
    )
