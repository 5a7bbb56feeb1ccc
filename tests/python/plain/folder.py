"""Reading and writing an input folder of CSV files."""

import csv
from fractions import Fraction

from .arithmetic import by

WHOLE_NUMBERS = {
    *("berichtsjahr", "geburtsjahr", "monat", "quartal", "art", "versichertentage", "tage_krankengeld", "tage_dmp"),
    *("tage_ausland", "tage_kostenerstattung_13", "tage_kostenerstattung_53", "tage_erwerbsminderung"),
    *("blutreinigung", "verstorben", "letzter_tag", "stationaer_erforderlich"),
    *("erster_monat", "monate", "stufe", "intervall"),
}


def read_csv(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_folder(path, tables):
    path.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        with (path / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
    return path


class Folder:
    """An input folder as a Lauf sees it: every Betriebsnummer is that of the Kasse at the Fusionsstand."""

    def __init__(self, path, fusionsstand):
        self.path = path
        mergers = self._read("fusionen")
        self.successors = {m["betriebsnummer"]: m["nachfolger"] for m in mergers if m["datum"] <= fusionsstand}

    @classmethod
    def of_month(cls, path, month):
        """VB K: on the first of a month of 2021. December stands for the months after it."""
        return cls(path, f"2021-{min(month, 12):02}-01")

    def _read(self, name):
        file = self.path / f"{name}.csv"
        rows = read_csv(file) if file.exists() else []
        return [{key: int(text) if key in WHOLE_NUMBERS and text else text for key, text in r.items()} for r in rows]

    def kasse(self, betriebsnummer):
        while betriebsnummer in self.successors:
            betriebsnummer = self.successors[betriebsnummer]
        return betriebsnummer

    def rows(self, name, year=None, meldung=None):
        """A catalogue without a berichtsjahr holds for every year. `gemeldet_von` is the number as reported."""
        rows = [
            row
            for row in self._read(name)
            if (year is None or (row.get("berichtsjahr") or year) == year)
            and (meldung is None or row["meldung"] == meldung)
        ]
        return [self._merged(row) if "betriebsnummer" in row else row for row in rows]

    def _merged(self, row):
        return row | {"betriebsnummer": self.kasse(row["betriebsnummer"]), "gemeldet_von": row["betriebsnummer"]}

    def per_kasse(self, name, year=None):
        return by(self.rows(name, year), "betriebsnummer")

    def values(self, name):
        return {row["name"]: Fraction(row["wert"]) for row in self.rows(name)}

    def parameter(self):
        """The parameters, with the fund's income of VB A.3 worked out where its terms are given."""
        values = self.values("parameter")
        if "einnahmen_voraussichtlich" in values:
            costs = (
                values["dmp_vorhaltekosten"] + values["kosten_beitragspruefung"] + values["ausgaben_verwaltung_fonds"]
            )
            income = values["einnahmen_voraussichtlich"] + values["liquiditaetsreserve"]
            values["einnahmen_gesundheitsfonds"] = income - costs
        return values

    def flagged(self, flag):
        return {row["betriebsnummer"] for row in self.rows("kassen") if row.get(flag) == "1"}
