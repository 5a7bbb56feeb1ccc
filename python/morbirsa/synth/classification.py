"""The illustrative DxG, HMG and hierarchy.

The HMG form *families*: chains in which each HMG dominates all later ones. Krankheiten, codes and drugs never
cross a family, so what a person shows in one family cannot change the result in another. The first HMG are the real
diseases of `_core`; the others are made up.
"""

from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth import _core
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
    hmg_weight: Array  # relative frequency of the made-up HMG; 0 in the core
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
    core = np.arange(HMG_COUNT) < _core.COUNT
    lengths = rng.choice(np.arange(1, 7), HMG_COUNT, p=[0.42, 0.25, 0.15, 0.09, 0.05, 0.04])
    real = np.cumsum([not row.dominated for row in _core.ROWS]) - 1
    hmg_family = np.append(real, real[-1] + 1 + np.repeat(np.arange(HMG_COUNT), lengths))[:HMG_COUNT]
    families = int(hmg_family[-1]) + 1
    level = np.searchsorted(hmg_family, hmg_family, side="right") - 1 - np.arange(HMG_COUNT)
    is_top = np.diff(hmg_family, prepend=-1) > 0
    opens_krankheit = is_top.copy()
    opens_krankheit[rng.choice(np.flatnonzero(~is_top & ~core), KRANKHEIT_COUNT - families, replace=False)] = True
    limit = rng.choice(5, families, p=[0.76, 0.05, 0.04, 0.12, 0.03])
    limit[real] = [{1.0: WOMEN, 0.0: MEN}.get(row.women, ANYONE) for row in _core.ROWS]
    weight = (rng.lognormal(0, 0.4, families)[hmg_family] * 0.55**level + 0.03) * ~core

    further = rng.integers(_core.COUNT, HMG_COUNT, DXG_COUNT - HMG_COUNT)
    hmg = np.sort(np.concatenate([np.arange(HMG_COUNT), further]))
    rule = np.array([row.rule for row in _core.ROWS] + [""] * (DXG_COUNT - _core.COUNT))
    number = _number_dxg(rng, rule, (is_top & (level > 0) & (limit[hmg_family] == ANYONE) & ~core)[hmg], weight[hmg])
    sonderfall = sum((case * np.isin(number, dxg) for case, dxg in SONDERFAELLE.items()), np.zeros(DXG_COUNT, int))
    ausnahme = np.isin(number, AUSNAHME_DXG)

    arzneimittel = rng.choice(["keine", "obligat", "klinische_relevanz"], DXG_COUNT, p=[0.72, 0.12, 0.16])
    arzneimittel[core[hmg]] = np.where(np.isin(rule[core[hmg]], ("chronisch", "akut")), "obligat", "keine")
    arzneimittel[(sonderfall > 0) & (arzneimittel == "keine") | (sonderfall == 4)] = "obligat"
    arzneimittel[ausnahme] = "keine"
    drugs = arzneimittel != "keine"
    akut = drugs & (sonderfall == 0) & np.where(core[hmg], rule == "akut", chance(rng, DXG_COUNT, 0.2))
    stationaer = ~drugs & ~ausnahme & np.where(core[hmg], rule == "stationaer", chance(rng, DXG_COUNT, 0.1))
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


def _number_dxg(rng: Generator, rule: Array, severe: Array, weight: Array) -> Array:
    """Number the DxG. The numbers that the law names and the core leaves over go to severe ones, from the rarest up."""
    number = np.array([int(each) if each.isdecimal() else 0 for each in rule])
    named = [*SONDERFAELLE[4], *SONDERFAELLE[1], *SONDERFAELLE[2], *SONDERFAELLE[3], *AUSNAHME_DXG]
    left = [each for each in named if each not in number]
    places = rng.choice(np.flatnonzero(severe), len(left), replace=False)
    number[places[np.argsort(weight[places], kind="stable")]] = left
    number[number == 0] = np.setdiff1d(np.arange(1, 1000), named)[: DXG_COUNT - len(named)]
    return number


def _label(index: int, made_up: str) -> str:
    """The name of an HMG or DxG."""
    return f"{_core.ROWS[index].name} (illustrativ)" if index < _core.COUNT else made_up


def group_tables(groups: Groups) -> dict[str, pa.Table]:
    """Return the tables `dxg`, `hierarchie` and `gruppennamen`."""
    order = np.argsort(groups.number)
    dxg = [
        {
            "dxg": dxg_name(groups, index),
            "hmg": hmg_name(groups.hmg[index]),
            "arzneimittel": str(groups.arzneimittel[index]),
            "verlauf": ("akut" if groups.akut[index] else "chronisch") if groups.bt_needed[index] else None,
            "stationaer_erforderlich": int(groups.stationaer[index]),
            "bezeichnung": _label(index, f"Erfundene Diagnosegruppe {groups.number[index]}"),
        }
        for index in order
    ]
    hierarchie = [
        {"dominant": hmg_name(hmg), "dominiert": hmg_name(hmg + step)}
        for hmg, level in enumerate(groups.hmg_level)
        for step in range(1, level + 1)
    ]
    names = [
        {"risikogruppe": hmg_name(hmg), "bezeichnung": _label(hmg, f"Erfundene Krankheit {family}, Stufe {level + 1}")}
        for hmg, (family, level) in enumerate(zip(groups.hmg_family, groups.hmg_level, strict=True))
    ]
    tables = {"dxg": dxg, "hierarchie": hierarchie, "gruppennamen": names}
    return {name: pa.Table.from_pylist(rows) for name, rows in tables.items()}
