"""The Einkommensausgleich: § 270a Abs. 2 SGB V and § 22 RSAV."""

from collections import defaultdict
from fractions import Fraction

from .arithmetic import cents, rounded, sums
from .folder import Folder
from .jahresausgleich import FUSIONSSTAND
from .monatlich import BESCHEID_OF_MONTH, YEAR
from .monatlich_sa111 import LAEUFE

RECALCULATED = {"GB2": range(1, 4), "GB3H1": range(1, 7), "GB3H2": range(7, 10), "GB4": YEAR}  # Abs. 3


def _reported(folder, table, month):
    """Kasse -> members. Month 0 is December 2020."""
    rows = [row for row in folder.rows(table, 2021 if month else 2020) if row["monat"] == (month or 12)]
    return sums((row["betriebsnummer"], int(row["mitglieder"])) for row in rows)


def _members(folder, table, month):
    """The members of the Kassen in `folder`. A successor that reports ahead of its merger shares them out."""
    reported, successors = _reported(folder, table, month), Folder(folder.path, "9999-12-31").successors
    reported_for = defaultdict(list)
    for kasse in sorted({row["betriebsnummer"] for row in folder.rows("kassen")}):
        reporting = kasse
        while reporting not in reported and reporting in successors:
            reporting = successors[reporting]
        reported_for[reporting].append(kasse)

    result = {}
    for reporting, members in reported.items():
        kassen = reported_for[reporting]
        earlier = (_reported(folder, "km1", number) for number in range(month, -1, -1))
        km1 = next(counts for counts in earlier if counts.keys() >= set(kassen))
        everyone, so_far, shared = sum(km1[kasse] for kasse in kassen), 0, 0
        for kasse in kassen:
            so_far += km1[kasse]
            result[kasse] = rounded(Fraction(members * so_far, everyone)) - shared
            shared += result[kasse]
    return result


def einkommensausgleich(path):
    """One row per fixing, month and Kasse of that month. An instalment follows no other fixing and has no saldo."""
    fixings = [
        *((lauf, "abschlag", month, "km1", month - 1) for month, lauf in BESCHEID_OF_MONTH.items()),
        *((lauf, "neuberechnung", month, "km1", month) for lauf, months in RECALCULATED.items() for month in months),
        *(("JA", "jahresausgleich", month, "sa821", month) for month in YEAR),
    ]
    last_fixed = {}
    for lauf, art, month, table, statistics_month in fixings:
        folder = Folder.of_month(path, month)
        bescheid = Folder(path, FUSIONSSTAND if lauf == "JA" else LAEUFE[lauf].fusionsstand)
        income = folder.values("rsav_werte")["einnahmen_je_mitglied"]
        rates = {r["gemeldet_von"]: r["prozent"] for r in folder.rows("zusatzbeitraege", 2021) if r["monat"] == month}
        for kasse, members in _members(folder, table, statistics_month).items():
            amount = cents(income / 12 * Fraction(rates[kasse]) / 100 * members)
            yield {
                "lauf": lauf,
                "art": art,
                "monat": month,
                "kasse_im_monat": kasse,
                "betriebsnummer": bescheid.kasse(kasse),
                "mitglieder": members,
                "prozent": Fraction(rates[kasse]),
                "betrag": amount,
                "saldo": None if art == "abschlag" else amount - last_fixed[month, kasse],
            }
            last_fixed[month, kasse] = amount
