"""Made-up Kassen of very unequal size, one of which merges into another in the Ausgleichsjahr."""

from dataclasses import dataclass
from datetime import date
from math import isqrt

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth._clientele import draw_clientele
from morbirsa.synth.population import YEAR
from morbirsa.synth.sampling import Array, fill_urn

MERGER_DATE = date(2021, 7, 1)
SUCCESSOR = 1  # takes over the last Kasse
CUT = 2  # has its Verwaltung cut
FIRST_SA703_YEAR = 2020  # Its spending is net of drug rebates.


@dataclass(frozen=True)
class Refunds:
    """Per Kasse, the factors of VB C.4.b that turn gross into net spending, named after the column of `sa701`."""

    air: Array
    kr: Array
    iva: Array
    rvz: Array
    ivkur: Array
    eoekg: Array
    ekg: Array


@dataclass(frozen=True)
class Kassen:
    count: int
    betriebsnummer: pa.Array
    urns: Array  # one for the healthier and one for the frailer half of the population
    verwaltung_je_tag: Array
    satzung_je_tag: Array
    refunds: dict[int, Refunds]  # by year
    year: int = YEAR
    clientele: Array | None = None  # takes the place of the urns where the Kassen differ in more than frailty
    coding: Array | None = None  # scales the everyday diagnoses and prescriptions


def build_kassen(rng: Generator, insured: int, year: int = YEAR, differ: bool = True) -> Kassen:
    count = min(100, max(4, isqrt(insured) // 4))
    size = (np.arange(count) + 4.0) ** -2.2
    selection = rng.lognormal(0, 0.15, count)
    (traits,) = rng.spawn(1)

    def factor(low: float, high: float) -> Array:
        # The merging Kassen share their factors, so net spending is the same before and after the merger.
        values = rng.uniform(low, high, count)
        values[-1] = values[SUCCESSOR]
        return values

    return Kassen(
        count=count,
        betriebsnummer=pa.array([f"{(index + 1) * 900_001:08d}" for index in range(count)]),
        urns=np.stack([fill_urn(size / selection), fill_urn(size * selection)]),
        clientele=draw_clientele(traits, size, selection) if differ else None,
        coding=traits.lognormal(0, 0.1, count) if differ else None,
        verwaltung_je_tag=rng.uniform(0.36, 0.5, count),
        satzung_je_tag=rng.uniform(0.03, 0.07, count),
        refunds={
            year - back: Refunds(
                air=np.maximum(factor(0.87, 0.92), year - back >= FIRST_SA703_YEAR) if back == 2 else np.ones(count),
                kr=factor(0.994, 0.999),
                iva=factor(0.9995, 0.9999) if back else np.ones(count),
                rvz=factor(1.001, 1.004),
                ivkur=factor(1.0005, 1.002),
                eoekg=factor(0.99, 0.996),
                ekg=factor(0.96, 0.98),
            )
            for back in (2, 1, 0)
        },
        year=year,
    )


def kassen_tables(kassen: Kassen) -> dict[str, pa.Table]:
    """Return the tables `kassen` and `fusionen`."""
    numbers = kassen.betriebsnummer.to_pylist()
    unset = np.zeros(kassen.count, np.int8)
    return {
        "kassen": pa.table(
            {
                "betriebsnummer": numbers,
                "name": [f"Synthetische Kasse {index + 1:03d}" for index in range(kassen.count)],
                "ausschluss_laokg": unset,
                "ausschluss_kg": unset,
                "knappschaft": unset,
                "kuerzung_verwaltung": (np.arange(kassen.count) == CUT).astype(np.int8),
            }
        ),
        "fusionen": pa.table(
            {
                "betriebsnummer": [numbers[-1]],
                "nachfolger": [numbers[SUCCESSOR]],
                "datum": [MERGER_DATE.replace(year=kassen.year)],
            }
        ),
    }
