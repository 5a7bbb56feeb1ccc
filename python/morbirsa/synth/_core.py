"""The real diseases of the synthetic classification, from the model-written and illustrative `_core.csv`."""

import csv
import re
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from string import digits

import numpy as np

from morbirsa.synth.population import AGE_SHARE, AGES, MALE_SHARE
from morbirsa.synth.sampling import Array

# Real codes of everyday care, which lead to no DxG
EVERYDAY_ICD = (
    *("J06.9", "Z25.1", "H52.2", "Z00.0", "H52.1", "R10.4", "A09.9", "J20.9", "B34.9", "Z12.9", "L30.9", "R51"),
    *("N39.0", "H10.9", "J02.9", "T14.9", "R05", "D22.9", "H61.2", "J01.9", "R42", "K29.7", "B07", "R53", "R11"),
)
EVERYDAY_ATC = (("M01AE01", "N02BE01", "N02BB02"), ("J01CA04", "J01DC02", "J01FA10"), ("R01AA07", "R05CB01"))


@dataclass(frozen=True)
class Row:
    """An HMG and its one DxG."""

    name: str
    dominated: bool  # by the row before
    codes: dict[str, str]  # each ICD code with its Kennzeichen
    usual: list[str]  # the codes that patients get
    atc: list[str]
    rule: str
    women: float  # their share of the patients
    prevalence: Array  # sex x age, women first
    euros: float


def _row(fields: dict[str, str]) -> Row:
    percent, women, first, peak, spread = (float(fields[key]) for key in ("percent", "women", "from", "peak", "spread"))
    curve = np.exp(-(((AGES - peak) / spread) ** 2) / 2) * (first <= AGES)
    insured = np.stack([1 - MALE_SHARE, MALE_SHARE]) * AGE_SHARE / AGE_SHARE.sum()
    patterns = fields["icd"].split()
    return Row(
        name=fields["name"].removeprefix("> "),
        dominated=fields["name"].startswith("> "),
        codes={code: {"*": "O", "!": "Z"}.get(each[-1], "P") for each in patterns for code in _codes(each)},
        usual=[each for each in patterns if "[" not in each],
        atc=fields["atc"].split(),
        rule=fields["rule"],
        women=women / 100,
        prevalence=np.outer(percent / 100 * np.array([women, 100 - women]) / 100 / (insured @ curve), curve),
        euros=float(fields["euros"]),
    )


def _codes(pattern: str) -> list[str]:
    parts = re.findall(r"\[.*?]|[\w.]", pattern)
    return ["".join(code) for code in product(*(re.findall(part, digits) if "[" in part else part for part in parts))]


def _read() -> list[Row]:
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    return [_row(row) for row in csv.DictReader((line for line in lines if not line.startswith("#")), delimiter=";")]


# They come first among the HMG, and first among the DxG.
ROWS = _read()
COUNT = len(ROWS)
