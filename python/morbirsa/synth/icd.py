"""The illustrative ICD catalogue and its mapping to the DxG."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth.classification import (
    ADULT_AGE,
    ADULTS,
    DXG_COUNT,
    MEN,
    MINORS,
    WOMEN,
    Groups,
    code_stem,
    dxg_name,
)
from morbirsa.synth.sampling import Array, fill_urn

# Each DxG has a row of slots. The plain ones hold codes of this DxG alone; the two others may repeat a plain code.
PLAIN_SLOTS = 6
SHARED_SLOT = 6  # a code that also belongs to a milder DxG of the family
STAR_SLOT = 7  # a code with Kennzeichen O
SLOTS = 8

UNMAPPED_CODES = 2500
INADMISSIBLE_CODES = 60
UNKNOWN_CODE = "U99.99"

Fields = dict[str, str | int | None]

UNLIMITED_META: Fields = {
    "kennzeichen_295": "P",
    "kennzeichen_301": "P",
    "geschlecht": "9",
    "geschlecht_fehler": "9",
    "alter_min": "9999",
    "alter_max": "9999",
    "alter_fehler": "9",
}
UNLIMITED_MAPPING: Fields = {"alter_min": None, "alter_max": None, "geschlecht": None}
MUSS_FEHLER: dict[int, Fields] = {
    WOMEN: {"geschlecht": "W", "geschlecht_fehler": "M"},
    MEN: {"geschlecht": "M", "geschlecht_fehler": "M"},
    ADULTS: {"alter_min": f"j{ADULT_AGE:03d}", "alter_max": "j124", "alter_fehler": "M"},
    MINORS: {"alter_min": "t000", "alter_max": f"j{ADULT_AGE - 1:03d}", "alter_fehler": "M"},
}
MAPPING_LIMITS: dict[int, Fields] = {
    WOMEN: {"geschlecht": "W"},
    MEN: {"geschlecht": "M"},
    ADULTS: {"alter_min": ADULT_AGE},
    MINORS: {"alter_max": ADULT_AGE - 1},
}
KANN_FEHLER: tuple[Fields, ...] = (
    {"geschlecht": "W", "geschlecht_fehler": "K"},
    {"alter_min": "t028", "alter_max": "j124", "alter_fehler": "K"},
    {"alter_min": "j015", "alter_max": "j124", "alter_fehler": "K"},
)


@dataclass(frozen=True)
class IcdCatalogue:
    spellings: pa.Array  # every code as the deliveries spell it; the fields below index into it
    slots: Array  # DxG x slot
    starred: Array  # per DxG: the code of its star slot with a `*`, or -1
    background: Array  # urn of codes that lead to no DxG
    wrong_sex: Array  # a code that is a Muss-Fehler: for women, for men
    tables: dict[str, pa.Table]


class _Register:
    """Collects the rows of `icd_meta` and `icd_dxg`."""

    def __init__(self, groups: Groups) -> None:
        self.groups = groups
        self.meta: list[Fields] = []
        self.mapping: list[Fields] = []

    def new_code(self, fields: Fields) -> int:
        code = len(self.meta)
        self.meta.append({"icd": f"{code_stem(code // 4)}.{code % 4}", **UNLIMITED_META, **fields})
        return code

    def assign(self, code: int, dxg: int, limits: Fields) -> None:
        krankheit = int(self.groups.hmg_krankheit[self.groups.hmg[dxg]])
        row: Fields = {"icd": self.meta[code]["icd"], "dxg": dxg_name(self.groups, dxg), "krankheit": krankheit}
        self.mapping.append(row | UNLIMITED_MAPPING | limits)

    def new_code_of(self, dxg: int, fields: Fields) -> int:
        limit = self.groups.family_limit[self.groups.family[dxg]]
        code = self.new_code(fields | MUSS_FEHLER.get(limit, {}))
        self.assign(code, dxg, MAPPING_LIMITS.get(limit, {}))
        return code


def build_icd(rng: Generator, groups: Groups) -> IcdCatalogue:
    register = _Register(groups)
    slots = np.zeros((DXG_COUNT, SLOTS), np.int64)
    for dxg in range(DXG_COUNT):
        plain = [register.new_code_of(dxg, _maybe_kann_fehler(rng)) for _ in range(rng.integers(3, PLAIN_SLOTS + 1))]
        slots[dxg] = np.resize(plain, SLOTS)
        if groups.milder[dxg] >= 0 and rng.random() < 0.4:
            slots[dxg, SHARED_SLOT] = shared = register.new_code_of(dxg, {})
            register.assign(shared, groups.milder[dxg], {"alter_min": 65} if rng.random() < 0.3 else {})
        if rng.random() < 0.2:
            slots[dxg, STAR_SLOT] = register.new_code_of(dxg, {"kennzeichen_295": "O", "kennzeichen_301": "O"})

    unmapped = [register.new_code(_maybe_kann_fehler(rng)) for _ in range(UNMAPPED_CODES)]
    for code in unmapped[20::25]:
        register.meta[code] |= {"kennzeichen_295": "Z", "kennzeichen_301": "Z"}
    inadmissible = [
        register.new_code_of(dxg, {"kennzeichen_295": "V", "kennzeichen_301": "V"})
        for dxg in rng.choice(DXG_COUNT, INADMISSIBLE_CODES)
    ]

    spellings = [*(row["icd"] for row in register.meta), UNKNOWN_CODE]
    background = np.array([*unmapped, *inadmissible, len(spellings) - 1])
    frequency = 1 / (np.arange(UNMAPPED_CODES) + 10)
    weights = np.concatenate([frequency / frequency.sum(), np.full(INADMISSIBLE_CODES, 1e-5), [3e-4]])

    starred = np.full(DXG_COUNT, -1)
    for dxg, code in enumerate(slots[:, STAR_SLOT]):
        if register.meta[code]["kennzeichen_301"] == "O":
            starred[dxg] = len(spellings)
            spellings.append(f"{spellings[code]}*")

    limit = groups.family_limit[groups.family]
    return IcdCatalogue(
        spellings=pa.array(spellings),
        slots=slots,
        starred=starred,
        background=background[fill_urn(weights)],
        wrong_sex=slots[[np.argmax(limit == MEN), np.argmax(limit == WOMEN)], 0],
        tables={"icd_meta": pa.Table.from_pylist(register.meta), "icd_dxg": pa.Table.from_pylist(register.mapping)},
    )


def _maybe_kann_fehler(rng: Generator) -> Fields:
    return KANN_FEHLER[rng.integers(len(KANN_FEHLER))] if rng.random() < 0.1 else {}
