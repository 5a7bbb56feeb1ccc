"""The Kassen's accounts and statistics, the forecasts and the parameters, all derived from the person-level sums."""

from calendar import isleap
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pyarrow as pa

from morbirsa.synth.kassen import Kassen
from morbirsa.synth.sampling import Array
from morbirsa.synth.totals import Totals

DAYS = 365  # of a year that is no leap year
DMP_PAUSCHALE_LEISTUNG = Decimal("123.00")
DMP_PAUSCHALE_VERWALTUNG = Decimal("22.80")
NICHT_MORBIDITAET_SHARE = 0.009
FUND_COVERAGE = 0.93  # the rest comes from Zusatzbeitraege
AUSSCHUETTUNG_SHARE = 0.0002

KJ1 = (
    "leistungsausgaben",
    "krankengeld_44",
    "krankengeld_45",
    "nicht_morbiditaet",
    "ausland",
    "verwaltung",
    "satzung_ermessen",
)
SA701 = ("kr", "rvz", "ivkur", "eoekg", "ekg")
KV45 = ("leistungsausgaben", "krankengeld", "nicht_morbiditaet", "verwaltung", "satzung_ermessen", "ekg")


def account_tables(kassen: Kassen, totals: Totals, monthly: bool) -> dict[str, pa.Table]:
    last = kassen.year
    books = {year: _book(kassen, totals, year) for year in sorted({year for year, _ in totals})}
    forecast = _forecast(books[last], totals, last)

    def amounts(years: Iterable[int], names: Iterable[str], scale: float = 1) -> pa.Table:
        return pa.concat_tables(
            _per_kasse(kassen, year, {name: (books[year][name] * scale).round(2) for name in names}) for year in years
        )

    def heads(year: int, months: Iterable[int], *names: str) -> pa.Table:
        return pa.concat_tables(
            _per_kasse(
                kassen,
                year,
                {"monat": np.full(kassen.count, month, np.int8)}
                | {name: totals[year, name][month - 1] for name in names},
            )
            for month in months
        )

    tables = {
        "kj1": amounts((last - 2, last) if monthly else (last,), KJ1),
        "sa701": amounts(books, (*SA701, "air", "iva") if monthly else SA701),
        "sa821": heads(last, range(1, 13), "mitglieder"),
        "parameter": _named_values(_parameters(forecast, _days(last))),
    }
    if not monthly:
        return tables
    before = [12] if last == 2021 else [11, 12]  # § 17 Abs. 1 Satz 3 RSAV
    km1 = [
        heads(year, months, "versicherte", "mitglieder") for year, months in ((last - 1, before), (last, range(1, 13)))
    ]
    return tables | {
        "km1": pa.concat_tables(km1),
        "km6": heads(last - 1, [7], "dmp_versicherte").drop_columns("monat"),
        "km7": heads(last, range(2, 13), "dmp_versicherte"),
        "kv45": amounts([last], KV45, scale=0.997),  # provisional figures fall a little short of the KJ1
        "prognose": _named_values(forecast),
    }


def _book(kassen: Kassen, totals: Totals, year: int) -> dict[str, Array]:
    """Return every amount per Kasse. The refunds are those for which VB C.4.b gives the Kasse's factors."""
    factors = kassen.refunds[year]
    gross = sum(totals[year, f"hlb{number}"] for number in (1, 2, 3, 4, 5, 7))
    air = (1 - factors.air) * totals[year, "hlb3"]
    kr = (1 - factors.kr) * totals[year, "hlb4"]
    iva = (1 - factors.iva) * (totals[year, "hlb1"] + totals[year, "hlb4"] - kr)
    rebated = gross - air - kr - iva
    rvz = (factors.rvz - 1) * rebated
    ivkur = (factors.ivkur - 1) * (rebated + rvz)
    eoekg = (1 - factors.eoekg) * (rebated + rvz + ivkur)
    net = rebated + rvz + ivkur - eoekg

    ekg = (1 - factors.ekg) * totals[year, "hlb6a"]
    krankengeld_44, krankengeld_45 = totals[year, "hlb6a"] - ekg, totals[year, "hlb6b"]
    nicht_morbiditaet = NICHT_MORBIDITAET_SHARE * net
    dmp = totals[year, "dmp_tage"] * float(DMP_PAUSCHALE_LEISTUNG) / _days(year)
    return {
        "air": air,
        "kr": kr,
        "iva": iva,
        "rvz": rvz,
        "ivkur": ivkur,
        "eoekg": eoekg,
        "ekg": ekg,
        "leistungsausgaben": net + krankengeld_44 + krankengeld_45 + nicht_morbiditaet + dmp,
        "krankengeld": krankengeld_44 + krankengeld_45,
        "krankengeld_44": krankengeld_44,
        "krankengeld_45": krankengeld_45,
        "nicht_morbiditaet": nicht_morbiditaet,
        "ausland": totals[year, "ausland"],
        "verwaltung": kassen.verwaltung_je_tag * totals[year, "tage"],
        "satzung_ermessen": kassen.satzung_je_tag * totals[year, "tage"],
    }


def _forecast(book: dict[str, Array], totals: Totals, year: int) -> dict[str, Decimal]:
    """Return estimates that miss the outcome by a little, as real ones do."""

    def estimate(outcome: Array, error: float) -> Decimal:
        return Decimal(round(float(outcome.sum()) * (1 + error)))

    return {
        "leistungsausgaben": estimate(book["leistungsausgaben"], 0.008),
        "verwaltung": estimate(book["verwaltung"], 0.015),
        "satzung_ermessen": estimate(book["satzung_ermessen"], -0.02),
        "versichertenjahre": estimate(totals[year, "tage"] / _days(year), 0.002),
        "mitglieder": estimate(totals[year, "mitglieder"] / 12, 0.003),
        "dmp_tage": estimate(totals[year, "dmp_tage"], -0.01),
        "krankengeld_veraenderung_vorjahr": Decimal("0.05"),
        "krankengeld_veraenderung": Decimal("0.04"),
    }


def _parameters(forecast: dict[str, Decimal], days: int) -> dict[str, Decimal]:
    dmp = forecast["dmp_tage"] * _announced(DMP_PAUSCHALE_LEISTUNG / days)  # VB B.1.a
    grundpauschale = _announced((forecast["leistungsausgaben"] - dmp) / forecast["versichertenjahre"])  # VB B.1.b.i
    spending = float(forecast["leistungsausgaben"] + forecast["verwaltung"] + forecast["satzung_ermessen"])
    return {
        "grundpauschale_je_tag": _announced(grundpauschale / days),
        "dmp_pauschale_leistung": DMP_PAUSCHALE_LEISTUNG,
        "dmp_pauschale_verwaltung": DMP_PAUSCHALE_VERWALTUNG,
        "einnahmen_gesundheitsfonds": Decimal(round(spending * FUND_COVERAGE)),
        "ausschuettungen": Decimal(round(spending * AUSSCHUETTUNG_SHARE)),
    }


def _days(year: int) -> int:
    return DAYS + isleap(year)


def _announced(value: Decimal) -> Decimal:
    return value.quantize(Decimal("1e-12"), ROUND_HALF_UP)


def _named_values(values: dict[str, Decimal]) -> pa.Table:
    return pa.table({"name": list(values), "wert": pa.array(values.values(), pa.decimal128(28, 12))})


def _per_kasse(kassen: Kassen, year: int, columns: dict[str, Array]) -> pa.Table:
    keys = {"berichtsjahr": np.full(kassen.count, year, np.int16), "betriebsnummer": kassen.betriebsnummer}
    return pa.table(keys | columns)
