"""What the BAS would publish for the made-up GKV: Zuschläge that are the true effects, and key figures."""

import csv
from decimal import Decimal

import numpy as np
import pyarrow as pa

from morbirsa.project import PROJECT
from morbirsa.synth.accounts import (
    DMP_PAUSCHALE_LEISTUNG,
    DMP_PAUSCHALE_VERWALTUNG,
    FUND_COVERAGE,
    NICHT_MORBIDITAET_SHARE,
)
from morbirsa.synth.effects import effects_table
from morbirsa.synth.population import YEAR
from morbirsa.synth.spending import YEARLY_GROWTH
from morbirsa.synth.world import World
from morbirsa.synth.years import FIRST_WLG_YEAR, STATES

# Euros per day in 2021, near the means of the generator's spending
_SPENDING, _GRUNDPAUSCHALE, _VERWALTUNG, _SATZUNG, _ABROAD = 7.6, 8.2, 0.43, 0.05, 3.0
_MEMBERS_SHARE = 0.76
_POOLED = 0.015  # The share of the HMG's cost that the Risikopool bears


def published_tables(world: World, year: int) -> dict[str, pa.Table]:
    level = YEARLY_GROWTH ** (year - YEAR)
    effects = dict(zip(*effects_table(world.effects).to_pydict().values(), strict=True))
    effects = {group: value * (1 - _POOLED * group.startswith("HMG")) for group, value in effects.items()}
    with (PROJECT / "seeds" / "regeln_risikogruppen.csv").open(encoding="utf-8", newline="") as file:
        groups = [row for row in csv.DictReader(file) if int(row["von"]) <= year <= int(row["bis"])]
    if year >= FIRST_WLG_YEAR:
        effects |= {f"WLG{wlg:04d}": _ABROAD for wlg, _, _ in STATES.values()}
    else:
        effects |= {row["risikogruppe"]: _ABROAD for row in groups if row["risikogruppe"].startswith("AusAGG")}
    carried = NICHT_MORBIDITAET_SHARE * _SPENDING - _GRUNDPAUSCHALE
    rates = {group: value + carried * group.startswith(("AGG", "AusAGG", "WLG")) for group, value in effects.items()}
    for row in groups:
        if row["risikogruppe"].startswith("KAGG"):
            rates[row["risikogruppe"]] = 12.6 * np.interp(int(row["alter_von"] or 0), [18, 40, 62], [0.03, 0.07, 0.16])
        elif row["risikogruppe"].startswith("BLG"):
            rates[row["risikogruppe"]] = 0
    shortfall = (1 - FUND_COVERAGE) * (_GRUNDPAUSCHALE + _VERWALTUNG + _SATZUNG) * 365 / _MEMBERS_SHARE
    figures = {
        "grundpauschale_je_tag": _GRUNDPAUSCHALE * level,
        "dmp_pauschale_leistung": DMP_PAUSCHALE_LEISTUNG,
        "dmp_pauschale_verwaltung": DMP_PAUSCHALE_VERWALTUNG,
        "verwaltung_je_tag": _VERWALTUNG / 2,
        "verwaltung_je_euro": _VERWALTUNG / 2 / _GRUNDPAUSCHALE / level,
        "satzung_ermessen_je_tag": _SATZUNG,
        "anpassung_je_mitglied": -shortfall * level,
        "zuweisungsfaktor_laokg": 1,
        "zuweisungsfaktor_krankengeld": 1,
        "korrekturfaktor_laokg": 1,
    }
    return {
        "zuschlaege": pa.table(
            {
                "risikogruppe": list(rates),
                "zu_abschlag_je_tag": _announced([value * level for value in rates.values()]),
                "gewichtungsfaktor": _announced([effects.get(group, 0) / _SPENDING for group in rates]),
            }
        ),
        "kenngroessen": pa.table({"name": list(figures), "wert": _announced(list(figures.values()))}),
    }


def _announced(values: list[object]) -> pa.Array:
    return pa.array([Decimal(f"{value:.12f}") for value in values], pa.decimal128(28, 12))
