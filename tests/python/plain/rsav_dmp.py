"""The days of enrolment in a DMP, counted one by one: § 15 Abs. 5 and 7 with §§ 24 and 25 RSAV."""

import calendar
from collections import defaultdict
from datetime import date, timedelta
from itertools import count, pairwise

from .versicherte import days

DAY = timedelta(days=1)
CONDITIONS = ("diagnose", "erstdokumentation", "einwilligung", "information")  # § 24 Abs. 1
PANDEMIC = (2020, 2021)  # § 24 Abs. 2a Nr. 2
CUT_OFF_FOR_2019 = date(2021, 3, 25)  # § 24 Abs. 2a Nr. 1
FAR_OFF = date(2024, 1, 1)


def quarter_of(day):
    """Quarters are numbered through the years."""
    return 4 * day.year + (day.month - 1) // 3


def first_day(quarter):
    return date(quarter // 4, quarter % 4 * 3 + 1, 1)


def deadline(quarter):
    """§ 24 Abs. 2 Nr. 2 c with § 25 Abs. 2 Satz 1 Nr. 1 a: ten days and six weeks after the quarter."""
    return first_day(quarter + 1) - DAY + timedelta(days=10, weeks=6)


def six_months_from(first):
    """The last day of six months that begin with `first` (§ 187 Abs. 2, § 188 Abs. 2 and 3 BGB)."""
    year, index = divmod(12 * first.year + first.month + 5, 12)
    length = calendar.monthrange(year, index + 1)[1]
    return date(year, index + 1, first.day) - DAY if first.day <= length else date(year, index + 1, length)


def _date(text):
    return date.fromisoformat(text) if text else None


def _days(first, last):
    return {first + number * DAY for number in range((last - first).days + 1)}


class Einschreibung:
    """`ends` maps each reason for which it ends to that day; `days` are those that count, in any year."""

    def __init__(self, row, documents, with_kasse):
        self.row, self.first_document = row, _date(row["erstdokumentation"])
        self.received = [(_date(document["datum"]), _date(document["eingang"])) for document in documents]
        self.begin = max(_date(row[condition]) for condition in CONDITIONS)

        documents, lapsed, lapsed_on = self._documents(PANDEMIC)
        self.lapsed_in_2019 = bool(lapsed) and lapsed_on <= CUT_OFF_FOR_2019
        if not self.lapsed_in_2019:
            documents, lapsed, _ = self._documents((2019, *PANDEMIC))

        ends = {name: _date(row[name]) for name in ("zulassung_ende", "widerruf")} | {"two missing": lapsed}
        if left := _date(row["teilnahme_ende"]):  # § 15 Abs. 7 Satz 3 Nr. 3
            ends["teilnahme_ende"] = max(day for day in documents if day <= left)
        for last, back in pairwise(sorted(day for day in with_kasse if day >= self.begin)):  # § 24 Abs. 3
            if back - last > DAY:
                if back - DAY > six_months_from(last + DAY):
                    ends.setdefault("long absence", last)
                elif documents[-1] < back:
                    ends.setdefault("no document after an absence", last)
        self.ends = {reason: day for reason, day in ends.items() if day}
        end = min(self.ends.values(), default=FAR_OFF)
        self.days = {day for day in with_kasse if self.begin <= day <= end}

    def _documents(self, exempt_years):
        """The dates of those that count; the last before two missing ones, and the deadline of the second, if any."""
        in_time = [
            day for day, arrived in self.received if day.year in exempt_years or arrived <= deadline(quarter_of(day))
        ]
        documents = sorted([self.first_document, *(day for day in in_time if day > self.first_document)])
        last, missing = self.first_document, 0
        for quarter in count(quarter_of(last)):
            if deadline(quarter) >= _date(self.row["datenstand"]):
                return documents, None, None
            if of_quarter := [day for day in documents if quarter_of(day) == quarter]:
                last, missing = of_quarter[-1], 0
            elif (quarter - quarter_of(last)) % self.row["intervall"] == 0 and quarter // 4 not in exempt_years:
                missing += 1
                if missing == 2:
                    return documents, last, deadline(quarter)


def einschreibungen(folder):
    """(Kasse, pseudonym) -> the person's enrolments there."""
    documents, with_kasse, result = defaultdict(list), defaultdict(set), defaultdict(list)
    for row in folder.rows("dmp_dokumentationen"):
        documents[row["betriebsnummer"], row["pseudonym"], row["programm"]].append(row)
    for row in folder.rows("dmp_zugehoerigkeit"):
        with_kasse[row["betriebsnummer"], row["pseudonym"]] |= _days(_date(row["von"]), _date(row["bis"]) or FAR_OFF)
    for row in folder.rows("dmp_einschreibungen"):
        key = row["betriebsnummer"], row["pseudonym"]
        result[key].append(Einschreibung(row, documents[*key, row["programm"]], with_kasse[key]))
    return result


def dmp_tage(enrolled, current, year):
    """§ 15 Abs. 5 Satz 2: a day counts once, however many programmes cover it."""
    for (kasse, pseudonym), enrolments in enrolled.items():
        records = [record for record in current.get(pseudonym, []) if record["betriebsnummer"] == kasse]
        yield {
            "betriebsnummer": kasse,
            "pseudonym": pseudonym,
            "tage_dmp": len({day for enrolment in enrolments for day in enrolment.days if day.year == year}),
            "tage_dmp_gemeldet": days(records, "tage_dmp") if records else None,
        }
