"""What `--merkmale` adds: a tariff, a Merkmal of pure noise, and pensions for Erwerbsminderung.

All of it is drawn from random numbers of its own, so the people, their diagnoses and their noise stay the same.
"""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth.coverage import Coverage
from morbirsa.synth.population import People
from morbirsa.synth.sampling import Array, chance

WAHL_EFFECT = 2.0  # over `basis`, in euros per day
EMG_EFFECTS = np.array([[9.0, 6.5, 4.0], [8.0, 7.0, 5.0]])  # of women and of men, by age band
EMG_LAST_AGES = (45, 55, 65)
PENSION_MIN_DAYS = 183

# The range over the Kassen: of all insured, and of those aged 50.
WAHL_SHARES, PENSION_SHARES = (0.1, 0.5), (0.03, 0.09)
ZUFALL_VALUES = 50


@dataclass(frozen=True)
class Merkmale:
    """The arrays are per person, and hold in every year."""

    wahl: Array
    zufall: Array
    pension_rank: Array  # the low ones have a pension, the lowest from the youngest age
    pension_days: Array  # most days per year

    def pension(self, coverage: Coverage) -> Array:
        """Return the most days of Erwerbsminderung in that year. Nobody has any before 20 or after 65."""
        risk = np.interp(coverage.age, [20, 50, EMG_LAST_AGES[-1]], [0.2, 1, 2], left=0, right=0)
        return np.asarray(self.pension_days * (self.pension_rank < risk))

    def per_day(self, people: People, coverage: Coverage, prior: Coverage, classified: Array) -> Array:
        """Return the true effects. An EMG needs a prior year that is `classified`: at home, and of one sex."""
        band = np.searchsorted(EMG_LAST_AGES, coverage.age)
        in_emg = classified & (prior.total(self.pension(prior)) >= PENSION_MIN_DAYS) & (band < len(EMG_LAST_AGES))
        return np.asarray(self.wahl * WAHL_EFFECT + in_emg * EMG_EFFECTS[people.male, band * in_emg])

    def rows(self, people: People, coverage: Coverage) -> pa.Table:
        """Return the table `merkmale` for those with a master record in that year, ordered by person."""
        insured = np.unique(coverage.spells.person)
        values = pa.array(["basis", "wahl", *(f"z{number + 1:02d}" for number in range(ZUFALL_VALUES))])
        return pa.table(
            {
                "berichtsjahr": np.full(2 * len(insured), coverage.year, np.int16),
                "pseudonym": people.pseudonym.take(np.repeat(insured, 2)),
                "merkmal": pa.array(["tarif", "zufall"]).take(np.tile([0, 1], len(insured))),
                "auspraegung": values.take(np.column_stack([self.wahl, 2 + self.zufall])[insured].ravel()),
            }
        )


def draw_merkmale(rng: Generator, kasse: Array) -> Merkmale:
    """A person's chances are those of their first `kasse`. The steps scatter the Kassen over each range."""
    count = len(kasse)
    return Merkmale(
        wahl=chance(rng, count, np.interp(kasse * 0.618 % 1, [0, 1], WAHL_SHARES)),
        zufall=rng.integers(0, ZUFALL_VALUES, count),
        pension_rank=rng.random(count) / np.interp((0.2 + kasse * 0.755) % 1, [0, 1], PENSION_SHARES),
        pension_days=np.where(chance(rng, count, 0.9), 366, rng.integers(10, 250, count)),
    )


def with_merkmale_effects(effects: pa.Table) -> pa.Table:
    """Return the table `wahre_effekte` with the rows of the groups that a variant can add."""
    emg = {f"emg=EMG{index + 1:04d}": value for index, value in enumerate(EMG_EFFECTS.ravel())}
    values = {"tarif=wahl": WAHL_EFFECT} | emg
    return pa.concat_tables([effects, pa.table([list(values), list(values.values())], schema=effects.schema)])
