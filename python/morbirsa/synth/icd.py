"""The illustrative ICD catalogue and its mapping to the DxG.

The made-up codes lie from U20.00 to U49.99, where the ICD-10-GM has none.
"""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.random import Generator

from morbirsa.synth import _core
from morbirsa.synth.classification import (
    ADULT_AGE,
    ADULTS,
    ANYONE,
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

UNMAPPED_CODES = 750
INADMISSIBLE_CODES = 60
UNKNOWN_CODE = "U99.99"
_FIRST_STEM = 2020  # U20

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
        self.made_up = 0

    def new_code(self, fields: Fields) -> int:
        """The code is made up, unless `fields` has one."""
        if "icd" not in fields:
            fields = fields | {"icd": f"{code_stem(_FIRST_STEM + self.made_up // 100)}.{self.made_up % 100:02d}"}
            self.made_up += 1
        self.meta.append({"icd": None, **UNLIMITED_META, **fields})
        return len(self.meta) - 1

    def assign(self, code: int, dxg: int, limits: Fields) -> None:
        krankheit = int(self.groups.hmg_krankheit[self.groups.hmg[dxg]])
        row: Fields = {"icd": self.meta[code]["icd"], "dxg": dxg_name(self.groups, dxg), "krankheit": krankheit}
        self.mapping.append(row | UNLIMITED_MAPPING | limits)

    def new_code_of(self, dxg: int, fields: Fields) -> int:
        limit = self.groups.family_limit[self.groups.family[dxg]]
        code = self.new_code(fields if dxg < _core.COUNT else fields | MUSS_FEHLER.get(limit, {}))
        self.assign(code, dxg, MAPPING_LIMITS.get(limit, {}))
        return code


def build_icd(rng: Generator, groups: Groups) -> IcdCatalogue:
    register = _Register(groups)
    slots = np.zeros((DXG_COUNT, SLOTS), np.int64)
    for dxg, row in enumerate(_core.ROWS):
        codes = {icd: register.new_code_of(dxg, {"icd": icd, **_marked(mark)}) for icd, mark in row.codes.items()}
        slots[dxg] = np.resize([codes[icd] for icd in row.usual], SLOTS)
    # A code with subdivisions is not admitted, except outside hospital if it has four digits. It counts as the mildest.
    real = {icd: (dxg, mark) for dxg, row in enumerate(_core.ROWS) for icd, mark in row.codes.items()}
    for icd in sorted({icd[:3] for icd in real} - real.keys()):
        register.new_code({"icd": icd, **_marked("V")})
    for icd, (dxg, mark) in {icd[:5]: found for icd, found in real.items() if len(icd) > 5}.items():
        register.new_code_of(dxg, {"icd": icd, "kennzeichen_295": mark, "kennzeichen_301": "V"})

    for dxg in range(_core.COUNT, DXG_COUNT):
        plain = [register.new_code_of(dxg, _maybe_kann_fehler(rng)) for _ in range(rng.integers(2, 4))]
        slots[dxg] = np.resize(plain, SLOTS)
        if groups.milder[dxg] >= 0 and rng.random() < 0.4:
            slots[dxg, SHARED_SLOT] = shared = register.new_code_of(dxg, {})
            register.assign(shared, groups.milder[dxg], {"alter_min": 65} if rng.random() < 0.3 else {})
        if rng.random() < 0.2:
            slots[dxg, STAR_SLOT] = register.new_code_of(dxg, _marked("O"))

    unmapped = [register.new_code({"icd": icd}) for icd in _core.EVERYDAY_ICD]
    for index in range(len(unmapped), UNMAPPED_CODES):
        unmapped.append(register.new_code(_maybe_kann_fehler(rng) | _marked("P" if index % 25 else "Z")))
    inadmissible = [
        register.new_code_of(dxg, _marked("V")) for dxg in rng.integers(_core.COUNT, DXG_COUNT, INADMISSIBLE_CODES)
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

    limit = np.where(groups.hmg < _core.COUNT, ANYONE, groups.family_limit[groups.family])
    return IcdCatalogue(
        spellings=pa.array(spellings),
        slots=slots,
        starred=starred,
        background=background[fill_urn(weights)],
        wrong_sex=slots[[np.argmax(limit == MEN), np.argmax(limit == WOMEN)], 0],
        tables={"icd_meta": pa.Table.from_pylist(register.meta), "icd_dxg": pa.Table.from_pylist(register.mapping)},
    )


def _marked(kennzeichen: str) -> Fields:
    return {"kennzeichen_295": kennzeichen, "kennzeichen_301": kennzeichen}


def _maybe_kann_fehler(rng: Generator) -> Fields:
    return KANN_FEHLER[rng.integers(len(KANN_FEHLER))] if rng.random() < 0.1 else {}
