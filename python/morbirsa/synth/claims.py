"""Diagnoses and prescriptions, built so that FL 1 finds the confirmed diseases and no others."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from morbirsa.synth.coverage import Coverage
from morbirsa.synth.diseases import Diseases
from morbirsa.synth.drugs import PACK_DDD, PACKS
from morbirsa.synth.icd import PLAIN_SLOTS, SLOTS
from morbirsa.synth.population import People
from morbirsa.synth.sampling import Array, chance, draw_from, scatter
from morbirsa.synth.world import World

QUALIFIZIERUNGEN = ("G", "V", "Z", "A")
GESICHERT = 0
HAUPTDIAGNOSE, NEBENDIAGNOSE = 1, 2
HALVES_PER_PACK = 2

CHILD_BELOW = 12  # FL 1.3.2.4.3
M2Q_FROM_DAYS = 92  # FL 1.3.2.3

# Sets of quarters are bit masks.
QUARTERS_IN = np.array([[mask >> quarter & 1 for quarter in range(4)] for mask in range(16)], bool)
ANY_QUARTER_OF = np.array([np.resize(np.flatnonzero(row), 12) for row in QUARTERS_IN])
CHRONIC_PATTERNS = np.array([15] * 14 + [7, 11, 13, 14, 3, 5, 6, 9, 10, 12], np.uint8)


@dataclass(frozen=True)
class Rows:
    """The rows of one Satzart, ordered by person."""

    person: Array
    quarter: Array  # from 0
    code: Array  # index of the ICD code or PZN
    detail: Array  # index of the Qualifizierung, the `art`, or the number of half packs


@dataclass(frozen=True)
class Claims:
    outpatient: Rows
    inpatient: Rows
    prescriptions: Rows


class _Collector:
    """Gathers batches of rows. Each batch is ordered by person, so a stable sort only has to merge them."""

    def __init__(self) -> None:
        self.batches: list[tuple[Array, ...]] = []

    def add(self, person: Array, quarter: Array, code: Array, detail: Array | int) -> None:
        details = np.full(len(person), detail, np.int8)
        self.batches.append((person.astype(np.int32), quarter.astype(np.int8), code.astype(np.int16), details))

    def rows(self) -> Rows:
        columns = [np.concatenate(column) for column in zip(*self.batches, strict=True)]
        order = np.argsort(columns[0], kind="stable")
        return Rows(*(column.take(order) for column in columns))


def draw_claims(rng: Generator, world: World, people: People, coverage: Coverage, diseases: Diseases) -> Claims:
    writer = _ClaimWriter(rng, world, coverage)
    writer.confirm(diseases.person[diseases.confirmed], diseases.dxg[diseases.confirmed])
    writer.fall_short(diseases.person[~diseases.confirmed], diseases.dxg[~diseases.confirmed])
    writer.add_background(people)
    return Claims(writer.outpatient.rows(), writer.inpatient.rows(), writer.prescriptions.rows())


class _ClaimWriter:
    def __init__(self, rng: Generator, world: World, coverage: Coverage) -> None:
        self.rng = rng
        self.world = world
        self.coverage = coverage
        self.outpatient = _Collector()
        self.inpatient = _Collector()
        self.prescriptions = _Collector()

    def confirm(self, person: Array, dxg: Array) -> None:
        """Write evidence that meets the criteria of each DxG, and some for the HMG that it dominates."""
        rng, groups, count = self.rng, self.world.groups, len(person)
        quarters = self._several_quarters(person)
        m2q_out_of_reach = (np.bitwise_count(quarters) < 2) & (self.coverage.days[person] >= M2Q_FROM_DAYS)
        admitted = groups.stationaer[dxg] | m2q_out_of_reach | chance(rng, count, 0.08)
        self._admit(person[admitted], dxg[admitted], quarters[admitted])

        seen = ~admitted | chance(rng, count, 0.7)
        self._diagnose(person, dxg, quarters * seen, SLOTS)
        self._diagnose(person, dxg, quarters * (seen & chance(rng, count, 0.65)), SLOTS)
        milder = groups.milder[dxg]
        self._diagnose(person, milder, quarters * ((milder >= 0) & chance(rng, count, 0.7)), SLOTS)
        noted = chance(rng, count, 0.18)
        self._note(person[noted], dxg[noted], self._one_quarter(quarters[noted]))

        exempt = (self.coverage.age[person] < CHILD_BELOW) & np.isin(groups.sonderfall[dxg], (0, 4))
        needed = groups.bt_needed[dxg] * ~exempt
        treated = (needed > 0) | chance(rng, count, 0.4)
        slot = rng.integers(1, PACKS, count)
        packs = np.maximum(np.ceil(needed / (PACK_DDD[slot] * np.bitwise_count(quarters))), 1).astype(np.int64)
        row, quarter = _each_quarter(quarters * treated)
        pzn = groups.hmg[dxg] * PACKS + slot
        self.prescriptions.add(person[row], quarter, pzn[row], packs[row] * HALVES_PER_PACK)

    def fall_short(self, person: Array, dxg: Array) -> None:
        """Write evidence that misses a criterion: the qualifier G, the BT, a hospital stay, or a second quarter."""
        rng, groups, coverage, count = self.rng, self.world.groups, self.coverage, len(person)
        quarters = self._several_quarters(person)
        days = coverage.days[person]
        doubtful = (days < M2Q_FROM_DAYS) | chance(rng, count, 0.17)
        undertreated = (groups.bt_needed[dxg] > 0) & (coverage.age[person] >= CHILD_BELOW) & (days == coverage.length)
        undertreated &= ~doubtful & chance(rng, count, 0.6)
        repeated = undertreated | groups.stationaer[dxg] & ~doubtful
        quarter = self._one_quarter(quarters)
        single = (1 << quarter).astype(np.uint8)

        row, each = _each_quarter(np.where(chance(rng, count, 0.5), quarters, single) * doubtful)
        qualifier = rng.integers(1, len(QUALIFIZIERUNGEN), count)
        self.outpatient.add(person[row], each, self._code(dxg, PLAIN_SLOTS)[row], qualifier[row])

        self._diagnose(person, dxg, np.where(repeated, quarters, single) * ~doubtful, PLAIN_SLOTS)
        self._diagnose(person, dxg, single * (~doubtful & chance(rng, count, 0.4)), PLAIN_SLOTS)
        noted = ~doubtful & ~groups.nebendiagnose_counts[dxg] & chance(rng, count, 0.1)
        self._note(person[noted], dxg[noted], quarter[noted])

        # One pack of 5 DDD is below every threshold, and one of 30 below all but the acute one.
        tried = undertreated & chance(rng, count, 0.7)
        pzn = groups.hmg[dxg] * PACKS + ~groups.akut[dxg]
        self.prescriptions.add(person[tried], quarter[tried], pzn[tried], HALVES_PER_PACK)

    def add_background(self, people: People) -> None:
        """Write everyday diagnoses and prescriptions that lead to no DxG, a few of them implausible."""
        rng, icd, coverage = self.rng, self.world.icd, self.coverage
        share = coverage.days / coverage.length
        use = share * (0.4 + 0.6 * people.frailty) * np.interp(coverage.age, [0, 20, 50, 85], [0.9, 0.6, 0.95, 1.7])
        if (coding := self.world.kassen.coding) is not None:
            use *= coding[coverage.kasse]

        person = scatter(rng, 6.6 * use)
        code = draw_from(rng, icd.background, len(person))
        wrong = chance(rng, len(person), 3e-4)
        code[wrong] = icd.wrong_sex[people.male[person[wrong]]]
        qualifier = draw_from(rng, np.array([GESICHERT] * 27 + [1, 2, 3]), len(person))
        self.outpatient.add(person, self._one_quarter(coverage.quarters[person]), code, qualifier)

        person = scatter(rng, 0.65 * use)
        art = np.where(chance(rng, len(person), 0.15), HAUPTDIAGNOSE, NEBENDIAGNOSE)
        code = draw_from(rng, icd.background, len(person))
        self.inpatient.add(person, self._one_quarter(coverage.quarters[person]), code, art)

        person = scatter(rng, 5.0 * use)
        halves = draw_from(rng, np.array([2] * 90 + [4] * 8 + [1, 3]), len(person))
        code = draw_from(rng, self.world.drugs.background, len(person))
        self.prescriptions.add(person, self._one_quarter(coverage.quarters[person]), code, halves)

    def _admit(self, person: Array, dxg: Array, quarters: Array) -> None:
        """Write a Hauptdiagnose, or a Nebendiagnose that FL 1.3.2.2 makes its equal."""
        icd, count = self.world.icd, len(person)
        starred = (icd.starred[dxg] >= 0) & chance(self.rng, count, 0.4)
        secondary = starred | self.world.groups.nebendiagnose_counts[dxg] & chance(self.rng, count, 0.5)
        code = np.where(starred, icd.starred[dxg], self._code(dxg, PLAIN_SLOTS))
        self.inpatient.add(person, self._one_quarter(quarters), code, np.where(secondary, NEBENDIAGNOSE, HAUPTDIAGNOSE))

    def _note(self, person: Array, dxg: Array, quarter: Array) -> None:
        self.inpatient.add(person, quarter, self._code(dxg, PLAIN_SLOTS), NEBENDIAGNOSE)

    def _diagnose(self, person: Array, dxg: Array, quarters: Array, slots: int) -> None:
        row, quarter = _each_quarter(quarters)
        self.outpatient.add(person[row], quarter, self._code(dxg[row], slots), GESICHERT)

    def _code(self, dxg: Array, slots: int) -> Array:
        return self.world.icd.slots.take(dxg * SLOTS + self.rng.integers(0, slots, len(dxg)))

    def _several_quarters(self, person: Array) -> Array:
        """Choose two or more insured quarters, or the only one."""
        insured = self.coverage.quarters[person]
        chosen = draw_from(self.rng, CHRONIC_PATTERNS, len(person)) & insured
        return np.where(np.bitwise_count(chosen) < 2, insured, chosen)

    def _one_quarter(self, quarters: Array) -> Array:
        return np.asarray(ANY_QUARTER_OF[quarters, self.rng.integers(0, ANY_QUARTER_OF.shape[1], len(quarters))])


def _each_quarter(quarters: Array) -> tuple[Array, Array]:
    """Return the position and the quarter of every set bit."""
    cell = np.flatnonzero(QUARTERS_IN.take(quarters, axis=0))
    return cell >> 2, cell & 3
