"""The person-level tables of one chunk and year, in the columns and types of the input folder."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth.claims import HALVES_PER_PACK, QUALIFIZIERUNGEN, Claims, Rows
from morbirsa.synth.coverage import Coverage
from morbirsa.synth.population import People, new_year
from morbirsa.synth.sampling import Array, chance
from morbirsa.synth.spending import Spending
from morbirsa.synth.world import World
from morbirsa.synth.years import FIRST_WLG_YEAR, STATE_URN, STATES

ROW_GROUP_ROWS = 122_880  # as DuckDB writes them


@dataclass(frozen=True)
class Delivery:
    """Rows of one Satzart and year, ordered by person."""

    year: int
    person: Array
    kasse: Array
    columns: dict[str, Array | pa.Array]


def master_records(
    world: World,
    people: People,
    coverage: Coverage,
    dialysis: Array,
    days: Array | None = None,
    pension: Array | None = None,
) -> Delivery:
    """Return `sa100`; `days` replaces the insured days; `pension` limits those of Erwerbsminderung per person."""
    spells = coverage.spells
    person = spells.person
    days = (spells.days if days is None else days).astype(np.int16)
    columns = {
        **_identity(world, people, coverage),
        "versichertentage": days,
        "tage_krankengeld": days * coverage.entitled[person],
        "tage_ausland": np.minimum(days, people.ausland[person]).astype(np.int16),
        "tage_kostenerstattung_13": np.minimum(days, people.kostenerstattung_13[person]).astype(np.int16),
        "tage_kostenerstattung_53": np.minimum(days, people.kostenerstattung_53[person]).astype(np.int16),
        "tage_dmp": days * coverage.dmp[person],
        **({} if pension is None else {"tage_erwerbsminderung": np.minimum(days, pension[person]).astype(np.int16)}),
        "blutreinigung": dialysis[person].astype(np.int8),
        **_final_flags(coverage, coverage.length),
        **_wohnstaat(people, coverage),
    }
    return Delivery(coverage.year, person, spells.kasse, columns)


def corrected_records(
    rng: Generator, world: World, people: People, coverage: Coverage, dialysis: Array, pension: Array | None = None
) -> Delivery:
    """Return `sa110`: the master records, a few of them with fewer days."""
    days = coverage.spells.days
    cut = rng.integers(1, 31, len(days)) * chance(rng, len(days), 0.005)
    return master_records(world, people, coverage, dialysis, np.maximum(days - cut, 1), pension)


def period_records(world: World, people: People, coverage: Coverage, zeitraum: str) -> Delivery:
    """Return `sa111` for `H1` or `GJ`. A spell that begins after the period has no days."""
    spells = coverage.spells
    end = coverage.month_starts[6 if zeitraum == "H1" else 12]
    days = np.maximum(np.minimum(spells.last + spells.surplus + 1, end) - spells.first, 0).astype(np.int16)
    columns = {
        "zeitraum": _repeated(zeitraum, len(days)),
        **_identity(world, people, coverage),
        "versichertentage": days,
        "tage_krankengeld": days * coverage.entitled[spells.person],
        "tage_dmp": days * coverage.dmp[spells.person],
        **_final_flags(coverage, end),
        **_wohnstaat(people, coverage),
    }
    return select(Delivery(coverage.year, spells.person, spells.kasse, columns), days > 0)


def spending_records(coverage: Coverage, spending: Spending, split_krankengeld: bool) -> Delivery:
    """Return `sa703`, or `sa700` with its single column for Krankengeld."""
    columns = dict(spending.hlb)
    if not split_krankengeld:
        columns["hlb6"] = (columns.pop("hlb6a") + columns.pop("hlb6b")).round(2)
    return Delivery(coverage.year, coverage.spells.person, coverage.spells.kasse, dict(sorted(columns.items())))


def claim_records(rng: Generator, world: World, coverage: Coverage, claims: Claims) -> dict[str, Delivery]:
    """Return `sa400`, `sa500` and `sa600`."""

    def delivery(rows: Rows, **columns: Array | pa.Array) -> Delivery:
        kasse = coverage.kasse_by_quarter.take(rows.person * 4 + rows.quarter)
        return Delivery(coverage.year, rows.person, kasse, columns)

    def insured_day(rows: Rows) -> Array:
        day = coverage.month_starts[::3].take(rows.quarter) + rng.integers(0, 90, len(rows.person))
        return np.asarray(np.clip(day, coverage.first.take(rows.person), coverage.last.take(rows.person)))

    prescriptions, inpatient, outpatient = claims.prescriptions, claims.inpatient, claims.outpatient
    month = np.searchsorted(coverage.month_starts, insured_day(inpatient), side="right")
    return {
        "sa400": delivery(
            prescriptions,
            verordnungsdatum=pa.array(
                (insured_day(prescriptions) + new_year(coverage.year)).astype(np.int32), pa.date32()
            ),
            pzn=_coded(prescriptions.code, world.drugs.spellings),
            packungen=prescriptions.detail / HALVES_PER_PACK,
        ),
        "sa500": delivery(
            inpatient,
            entlassungsmonat=(coverage.year * 100 + month).astype(np.int32),
            icd=_coded(inpatient.code, world.icd.spellings),
            art=inpatient.detail,
        ),
        "sa600": delivery(
            outpatient,
            quartal=outpatient.quarter + 1,
            icd=_coded(outpatient.code, world.icd.spellings),
            qualifizierung=_coded(outpatient.detail, pa.array(QUALIFIZIERUNGEN)),
        ),
    }


def select(delivery: Delivery, keep: Array) -> Delivery:
    columns = {name: pa.array(values).filter(keep) for name, values in delivery.columns.items()}
    return Delivery(delivery.year, delivery.person[keep], delivery.kasse[keep], columns)


def row_groups(world: World, people: People, delivery: Delivery, meldung: str) -> list[pa.Table]:
    """Cut a delivery into equal tables, each with a dictionary of just its own range of pseudonyms."""
    total = len(delivery.person)
    pieces = max(1, -(-total // ROW_GROUP_ROWS))
    tables = []
    for piece in range(pieces):
        rows = slice(total * piece // pieces, total * (piece + 1) // pieces)
        person = delivery.person[rows].astype(np.int32, copy=False)
        low, high = (int(person[0]), int(person[-1]) + 1) if total else (0, 0)
        columns = {
            "berichtsjahr": np.full(len(person), delivery.year, np.int16),
            "meldung": _repeated(meldung, len(person)),
            "betriebsnummer": _coded(delivery.kasse[rows], world.kassen.betriebsnummer),
            "pseudonym": _coded(person - low, people.pseudonym[low:high]),
        }
        tables.append(pa.table(columns | {name: values[rows] for name, values in delivery.columns.items()}))
    return tables


def _identity(world: World, people: People, coverage: Coverage) -> dict[str, Array | pa.Array]:
    spells = coverage.spells
    return {
        "geburtsjahr": people.geburtsjahr[spells.person].astype(np.int16),
        "geschlecht": spells.geschlecht.astype(np.int8),
        "ags": _coded(spells.place, world.regions.ags),
    }


def _wohnstaat(people: People, coverage: Coverage) -> dict[str, pa.Array]:
    if people.year < FIRST_WLG_YEAR:
        return {}
    person = coverage.spells.person
    states = pa.array(STATE_URN[person % len(STATE_URN)], mask=people.ausland[person] == 0)
    return {"wohnstaat": _coded(states, pa.array(list(STATES)))}


def _final_flags(coverage: Coverage, end: int) -> dict[str, Array]:
    """Return the flags for the period of the year's first `end` days."""
    spells = coverage.spells
    verstorben = spells.ends_in_death & (spells.last < end)
    letzter_tag = (spells.last >= end - 1) & ~verstorben
    return {"verstorben": verstorben.astype(np.int8), "letzter_tag": letzter_tag.astype(np.int8)}


def _coded(indices: Array, spellings: pa.Array) -> pa.Array:
    return pa.DictionaryArray.from_arrays(indices, spellings, safe=False)


def _repeated(text: str, count: int) -> pa.Array:
    return _coded(np.zeros(count, np.int8), pa.array([text]))
