"""Made-up enrolments from 2018 on, with late and missing documents and with interruptions around six months."""

from datetime import date

from .monatlich_made_up import MERGED_AWAY, STAYS, SUCCESSOR
from .rsav_dmp import CONDITIONS, DAY, deadline, first_day, quarter_of, six_months_from

MERGED_ON = date(2021, 7, 1)
ENDS = ("zulassung_ende", "widerruf", "teilnahme_ende")
# Around the deadlines of the second quarter of 2022, which is the first that can end an enrolment again, and the third.
DATENSTAENDE = [date(2022, 3, 31), date(2022, 8, 21), date(2022, 8, 22), date(2022, 11, 22), *[date(2023, 3, 15)] * 2]
# Too rare to be left to chance: the periods with the Kasse, the documents and the Datenstand.
BORDER_CASES = [
    # Six months from 31 May end on 30 November (§ 188 Abs. 3 BGB), so this absence is not too long.
    ([("2020-01-01", "2021-05-30"), ("2021-12-01", "")], ["2021-12-13"], "2022-03-31"),
    # The second quarter of 2022 can still be documented in time, although the third already is.
    ([("2020-01-01", "")], ["2021-11-27", "2022-07-01"], "2022-08-21"),
]


def _between(maker, first, last):
    return first + maker.random.randint(0, (last - first).days) * DAY


def _key(kasse, pseudonym, day):
    """After the merger the successor keeps the records."""
    return {"betriebsnummer": SUCCESSOR if kasse == MERGED_AWAY and day >= MERGED_ON else kasse, "pseudonym": pseudonym}


def _enrolment(maker, kasse, pseudonym, programm, start, datenstand):
    """Returns the day on which it begins."""
    dates = {name: start + maker.pick(0, 0, maker.random.randint(0, 50)) * DAY for name in CONDITIONS}
    begin, intervall = max(dates.values()), maker.pick(1, 2)
    ends = {name: _between(maker, begin, date(2022, 3, 30)) if maker.chance(0.08) else "" for name in ENDS}
    facts = {"programm": programm, "intervall": intervall, "datenstand": datenstand}
    maker.add("dmp_einschreibungen", _key(kasse, pseudonym, begin) | facts | dates | ends)

    reliability = maker.pick(1, 0.9, 0.7, 0.5)
    last = min(datenstand, maker.pick(datenstand, datenstand, _between(maker, date(2020, 9, 1), date(2022, 3, 1))))
    quarter = quarter_of(dates["erstdokumentation"])
    while first_day(quarter := quarter + maker.pick(*[intervall] * 6, 1)) <= last:
        for _ in range(maker.pick(1, 1, 1, 1, 2) if maker.chance(reliability) else 0):
            ends_of_quarter = first_day(quarter), first_day(quarter + 1) - DAY
            day = maker.pick(*ends_of_quarter, *[_between(maker, *ends_of_quarter)] * 4)
            arrived = maker.pick(*[day + 9 * DAY] * 6, *(deadline(quarter) + late * DAY for late in (0, 1, 60)))
            if arrived <= datenstand:
                maker.add(
                    "dmp_dokumentationen", _key(kasse, pseudonym, day), programm=programm, datum=day, eingang=arrived
                )
    return begin


def _periods(maker, start, begin):
    """With the Kasse from before `start`. Interruptions come after `begin`, and often at the end of a month."""
    since = start - maker.random.randint(0, 200) * DAY
    if maker.chance(0.1):  # an absence before the enrolment
        yield since - 400 * DAY, since - 300 * DAY
    earliest = max(begin, date(2020, 3, 1))
    for _ in range(maker.pick(0, 0, 1, 1, 2)):
        until = earliest + maker.random.randint(31, 400) * DAY
        until = maker.pick(until, until.replace(day=1) - DAY)
        if until.year > 2021:
            break
        yield since, until
        longest = six_months_from(until + DAY)
        earliest = since = (
            maker.pick(until - 5 * DAY, until, until + DAY, until + 70 * DAY, longest, longest, longest + DAY) + DAY
        )
    yield since, since + maker.random.randint(0, 300) * DAY if since > begin and maker.chance(0.15) else ""


def _border_cases(maker, records):
    for record, (periods, documents, datenstand) in zip(records, BORDER_CASES, strict=False):
        key = {"betriebsnummer": STAYS, "pseudonym": record["pseudonym"]}
        dates = dict.fromkeys(CONDITIONS, "2020-03-18") | {"datenstand": datenstand}
        maker.add("dmp_einschreibungen", key | dates | dict.fromkeys(ENDS, ""), programm="DM2", intervall=1)
        for day in documents:
            maker.add("dmp_dokumentationen", key, programm="DM2", datum=day, eingang=day)
        for first, last in periods:
            maker.add("dmp_zugehoerigkeit", key, von=first, bis=last)


def add_enrolments(maker, records):
    """For the persons of these master records, some of them twice, in another programme or the same."""
    _border_cases(maker, records)
    for record in records[len(BORDER_CASES) :]:
        kasse, pseudonym, datenstand = record["betriebsnummer"], record["pseudonym"], maker.pick(*DATENSTAENDE)
        starts = [_between(maker, date(2018, 1, 1), date(2021, 11, 1)) for _ in range(maker.pick(1, 1, 2))]
        begins = [
            _enrolment(maker, kasse, pseudonym, programm, start, datenstand)
            for programm, start in zip(("DM2", maker.pick("KHK", "KHK", "DM2")), starts, strict=False)
        ]
        for first, last in _periods(maker, min(starts), max(begins)):
            if kasse == MERGED_AWAY and first < MERGED_ON <= (last or MERGED_ON):
                maker.add("dmp_zugehoerigkeit", _key(kasse, pseudonym, first), von=first, bis=MERGED_ON - DAY)
                first = MERGED_ON
            maker.add("dmp_zugehoerigkeit", _key(kasse, pseudonym, first), von=first, bis=last)
