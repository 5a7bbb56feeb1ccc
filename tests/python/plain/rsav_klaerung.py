"""Contradictory reports of one person by several Kassen: § 7 Abs. 6 RSAV."""

from itertools import permutations

from .arithmetic import calendar_days
from .folder import Folder
from .versicherte import days, insured, kassen, sex_conflict

# Lauf -> its Fusionsstand, and the master data of § 7 Abs. 1 that it reads. Satzart 111 is a report under § 9.
MASTER_DATA = {
    "MA": ("2020-11-15", "sa100", [(2018, "KM"), (2019, "EM")]),
    "GB1": ("2020-11-15", "sa100", [(2019, "EM")]),
    "GB2": ("2021-04-01", "sa100", [(2019, "EM")]),
    "GB3H1": ("2021-10-01", "sa100", [(2020, "EM")]),
    "GB3H2": ("2021-10-01", "sa100", [(2020, "EM")]),
    "STA3": ("2022-01-01", "sa100", [(2019, "KM"), (2020, "EM")]),
    "GB4": ("2022-01-01", "sa100", [(2020, "EM")]),
    "JA": ("2022-01-01", "sa100", [(2020, "KM"), (2021, "EM")]),
    "KG": ("2022-01-01", "sa100", [(2020, "KM"), (2021, "EM")]),
    "KJA": ("2023-01-01", "sa110", [(2020, "KM"), (2021, "EM")]),
}


def klaerungsliste(path, lauf):
    fusionsstand, table, deliveries = MASTER_DATA[lauf]
    for year, meldung in deliveries:
        for pseudonym, records in insured(Folder(path, fusionsstand), table, year, meldung).items():
            faults = {
                "versichertentage": days(records) > calendar_days(year),
                "geburtsjahr": len({record["geburtsjahr"] for record in records}) > 1,
                "geschlecht": sex_conflict(records),
            }
            for kasse, other in permutations(kassen(records), 2):
                key = {"berichtsjahr": year, "betriebsnummer": kasse, "pseudonym": pseudonym, "andere_kasse": other}
                yield from (key | {"fehlerart": fault} for fault, found in faults.items() if found)
