"""What the years from 2022 ask for beyond the input of 2021."""

import csv
from typing import Any

import numpy as np
import pyarrow as pa

from morbirsa.project import PROJECT
from morbirsa.synth.classification import AUSNAHME_DXG, SONDERFAELLE
from morbirsa.synth.population import YEAR
from morbirsa.synth.totals import Totals

FIRST_WLG_YEAR = 2023
# Each state with its WLG, its share of those abroad in fiftieths, and its invoices over their other spending. The last
# is not listed, and falls to the group of all others.
STATES = {
    "AT": (1, 13, 0.5),
    "CH": (1, 5, 0.7),
    "ES": (2, 8, 0.4),
    "PL": (3, 13, 0.15),
    "TR": (4, 9, 0.1),
    "JP": (5, 2, 0.3),
}
STATE_URN = np.repeat(np.arange(len(STATES), dtype=np.int8), [share for _, share, _ in STATES.values()])

_GKV_INSURED = 74_000_000
_AMOUNTS = ("einnahmen_zufuehrung", "volumen_erhoehung", "verwaltung_bereinigung", "abgabe_freibetrag")
_LEVY_YEAR = 2023
_THRESHOLD_GROWTH = 1.05


def year_tables(year: int, insured: int, totals: Totals, kj1: pa.Table, monthly: bool) -> dict[str, pa.Table]:
    if year == YEAR:
        return {}
    span = {"von": year, "bis": year}
    tables: dict[str, list[dict[str, Any]]] = {
        "regeln": [{"name": name, "wert": value} | span for name, value in _rules(year, insured).items()],
        "regeln_sonderfaelle": [
            {"dxg": f"DxG{number:04d}", "sonderfall": str(case)} | span
            for case, numbers in (("ausnahme", AUSNAHME_DXG), *SONDERFAELLE.items())
            for number in numbers
        ],
    }
    if year >= FIRST_WLG_YEAR:
        listed = [*list(STATES)[:-1], None]
        tables["wohnstaat_wlg"] = [
            {"wohnstaat": state, "wlg": f"WLG{wlg:04d}"}
            for state, (wlg, _, _) in zip(listed, STATES.values(), strict=True)
        ]
        tables["auslandsrechnungen"] = [
            {
                "berichtsjahr": each,
                "wohnstaat": state,
                "betrag": round(abroad.sum() * share / len(STATE_URN) * ratio, 2),
            }
            for (each, name), abroad in sorted(totals.items())
            if name == "ausland"
            for state, (_, share, ratio) in STATES.items()
        ]
    if year == _LEVY_YEAR and monthly:
        tables["finanzreserven"] = [
            {
                "betriebsnummer": row["betriebsnummer"],
                "finanzreserven": round(row["leistungsausgaben"] / 12 * (0.15 + number % 5 / 10), 2),
                "monatsausgabe": round(row["leistungsausgaben"] / 12, 2),
                "bescheid_monat": 3,
            }
            for number, row in enumerate(row for row in kj1.to_pylist() if row["berichtsjahr"] == year - 2)
        ]
    return {name: pa.Table.from_pylist(rows) for name, rows in tables.items()}


def _rules(year: int, insured: int) -> dict[str, int]:
    """A made-up threshold, and this population's share of the amounts that the statutes name for the whole GKV."""
    with (PROJECT / "seeds" / "regeln.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if int(row["von"]) <= year <= int(row["bis"])]
    shares = {row["name"]: int(row["wert"]) * insured // _GKV_INSURED for row in rows if row["name"] in _AMOUNTS}
    return {"risikopool_schwellenwert": round(100_000 * _THRESHOLD_GROWTH ** (year - YEAR))} | shares
