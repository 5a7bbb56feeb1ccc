"""The illustrative DxG, HMG and hierarchy.

The HMG form *families*: chains in which each HMG dominates all later ones. Krankheiten, codes and drugs never
cross a family, so what a person shows in one family cannot change the result in another.
"""

from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth.sampling import Array, chance

HMG_COUNT = 495
DXG_COUNT = 800
KRANKHEIT_COUNT = 360

# FL 1.3.3.1 to 1.3.3.4, and FL 1.3.2.2 b.
SONDERFAELLE = {
    1: (
        *(96, 199, 200, 201, 202, 203, 204, 205, 206, 207, 211, 218, 225, 237, 240, 457, 813),
        *(814, 827, 829, 836, 840, 846, 847, 848, 904, 905, 907, 917, 920, 922, 923, 927, 935),
    ),
    2: (112, 113, 116, 120, 131, 132, 133, 134, 136, 141, 226, 227, 238, 243, 830),
    3: (926,),
    4: (821, 850),
}
AUSNAHME_DXG = (32, 33, 34, 35)

# Whom a family can befall.
ANYONE, WOMEN, MEN, ADULTS, MINORS = range(5)
ADULT_AGE = 18


@dataclass(frozen=True)
class Groups:
    """HMG and DxG. The DxG are ordered by HMG, the HMG by family and falling severity."""

    hmg_family: Array
    hmg_level: Array  # steps above the mildest HMG of the family
    hmg_krankheit: Array
    hmg_weight: Array  # relative frequency
    family_limit: Array
    number: Array  # this and all further fields: per DxG
    hmg: Array
    family: Array
    milder: Array  # a DxG of the next HMG down, or -1
    sonderfall: Array
    arzneimittel: Array
    akut: Array
    stationaer: Array
    bt_needed: Array  # for adults; 0 without a drug rule
    nebendiagnose_counts: Array  # FL 1.3.2.2 b to d


def hmg_name(index: int) -> str:
    return f"HMG{index + 1:04d}"


def dxg_name(groups: Groups, index: int) -> str:
    return f"DxG{groups.number[index]:04d}"


def code_stem(index: int) -> str:
    """Return the index-th of A00 to Z99, the stem of an ICD or ATC code."""
    return f"{ascii_uppercase[index // 100]}{index % 100:02d}"


def build_groups(rng: Generator) -> Groups:
    lengths = rng.choice(np.arange(1, 7), HMG_COUNT, p=[0.42, 0.25, 0.15, 0.09, 0.05, 0.04])
    hmg_family = np.repeat(np.arange(HMG_COUNT), lengths)[:HMG_COUNT]
    families = int(hmg_family[-1]) + 1
    level = np.searchsorted(hmg_family, hmg_family, side="right") - 1 - np.arange(HMG_COUNT)
    is_top = np.diff(hmg_family, prepend=-1) > 0
    opens_krankheit = is_top.copy()
    opens_krankheit[rng.choice(np.flatnonzero(~is_top), KRANKHEIT_COUNT - families, replace=False)] = True
    limit = rng.choice(5, families, p=[0.76, 0.05, 0.04, 0.12, 0.03])
    weight = rng.lognormal(0, 1.2, families)[hmg_family] * 0.45**level + 0.015

    hmg = np.sort(np.concatenate([np.arange(HMG_COUNT), rng.integers(0, HMG_COUNT, DXG_COUNT - HMG_COUNT)]))
    number = _number_dxg(rng, (is_top & (level > 0) & (limit[hmg_family] == ANYONE))[hmg], weight[hmg])
    sonderfall = sum((case * np.isin(number, dxg) for case, dxg in SONDERFAELLE.items()), np.zeros(DXG_COUNT, int))
    ausnahme = np.isin(number, AUSNAHME_DXG)

    arzneimittel = rng.choice(["keine", "obligat", "klinische_relevanz"], DXG_COUNT, p=[0.72, 0.12, 0.16])
    arzneimittel[(sonderfall > 0) & (arzneimittel == "keine") | (sonderfall == 4)] = "obligat"
    arzneimittel[ausnahme] = "keine"
    drugs = arzneimittel != "keine"
    akut = drugs & (sonderfall == 0) & chance(rng, DXG_COUNT, 0.2)
    stationaer = ~drugs & ~ausnahme & (weight[hmg] < 1) & chance(rng, DXG_COUNT, 0.12)
    return Groups(
        hmg_family=hmg_family,
        hmg_level=level,
        hmg_krankheit=np.cumsum(opens_krankheit),
        hmg_weight=weight,
        family_limit=limit,
        number=number,
        hmg=hmg,
        family=hmg_family[hmg],
        milder=np.where(level[hmg] > 0, np.searchsorted(hmg, hmg + 1), -1),
        sonderfall=sonderfall,
        arzneimittel=arzneimittel,
        akut=akut,
        stationaer=stationaer,
        bt_needed=np.select([~drugs, akut, sonderfall == 2], [0, 10, 42], 183),
        nebendiagnose_counts=ausnahme | akut | stationaer,
    )


def _number_dxg(rng: Generator, severe: Array, weight: Array) -> Array:
    """Number the DxG, giving the numbers that the law names to severe ones, from the rarest up."""
    named = [*SONDERFAELLE[1], *SONDERFAELLE[4], *SONDERFAELLE[2], *SONDERFAELLE[3], *AUSNAHME_DXG]
    places = rng.choice(np.flatnonzero(severe), len(named), replace=False)
    number = np.zeros(DXG_COUNT, int)
    number[places[np.argsort(weight[places], kind="stable")]] = named
    number[number == 0] = np.setdiff1d(np.arange(1, 1000), named)[: DXG_COUNT - len(named)]
    return number


def group_tables(groups: Groups) -> dict[str, pa.Table]:
    """Return the tables `dxg` and `hierarchie`."""
    order = np.argsort(groups.number)
    dxg = [
        {
            "dxg": dxg_name(groups, index),
            "hmg": hmg_name(groups.hmg[index]),
            "arzneimittel": str(groups.arzneimittel[index]),
            "verlauf": ("akut" if groups.akut[index] else "chronisch") if groups.bt_needed[index] else None,
            "stationaer_erforderlich": int(groups.stationaer[index]),
            "bezeichnung": f"Illustrative Diagnosegruppe {groups.number[index]} (nicht amtlich)",
        }
        for index in order
    ]
    hierarchie = [
        {"dominant": hmg_name(hmg), "dominiert": hmg_name(hmg + step)}
        for hmg, level in enumerate(groups.hmg_level)
        for step in range(1, level + 1)
    ]
    return {"dxg": pa.Table.from_pylist(dxg), "hierarchie": pa.Table.from_pylist(hierarchie)}
