"""The seeds that Python needs before there is a database, or beside one of a format that lacks them."""

import csv

from morbirsa.project import PROJECT


def _read(seed: str) -> list[dict[str, str]]:
    return list(csv.DictReader((PROJECT / "seeds" / f"{seed}.csv").read_text(encoding="utf-8").splitlines()))


FAMILIES = _read("gruppenarten")
# DMP is a single group without a number, and is paid a Pauschale.
FAMILIES_WITH_ZUSCHLAG = [family for family in FAMILIES if family["bereich"] != "dmp"]
WORDINGS = {row["schluessel"]: row for row in _read("wortlaute")}
LAENDER = {row["merkmal"]: row["bezeichnung"] for row in _read("bezeichnungen") if row["art"] == "blg"}
LAEUFE = list(dict.fromkeys(row["lauf"] for row in _read("regeln_laeufe")))
