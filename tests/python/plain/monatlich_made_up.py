"""A seeded year with a merger on 1 July 2021, movers, deaths and days that two Kassen report."""

from collections import Counter
from fractions import Fraction

from .arithmetic import announced, calendar_days, total
from .folder import write_folder
from .made_up_population import Maker, euros

KASSEN = STAYS, SUCCESSOR, MERGED_AWAY = ["01000001", "20000002", "30000003"]
MERGER = (MERGED_AWAY, SUCCESSOR, "2021-07-01")
DELIVERIES = [(2018, "KM"), (2019, "EM"), (2019, "KM"), (2020, "EM"), (2020, "KM"), (2021, "EM")]
SPENDING = {(2019, "EM"): "sa700", (2020, "EM"): "sa703", (2021, "EM"): "sa703"}

# Per record: at the person's own Kasse or another, share of the period, letzter_tag, verstorben, other sex.
# A copy is the record before at another Kasse, and a repeat at the same.
WHOLE_PERIOD = [("own", 1, 1, 0, 0)]
STORIES = {
    "mover": [("own", 0.4, 0, 0, 0), ("other", 0.55, 1, 0, 0)],
    "death": [("own", 0.3, 0, 1, 0)],
    "death on the last day": [("own", 1, 1, 1, 0)],
    "death reported by the former Kasse": [("own", 0.4, 0, 1, 0), ("other", 0.5, 1, 0, 0)],
    "days reported twice": [("own", 0.7, 0, 0, 0), ("other", 0.5, 1, 0, 0)],
    "no days left at the last Kasse": [("own", 1, 0, 0, 0), ("other", 0.2, 1, 0, 0)],
    "surplus over three records": [("own", 0.5, 0, 0, 0), ("other", 0.1, 0, 0, 0), ("other", 0.6, 1, 0, 0)],
    "two last days": [("own", 0.6, 1, 0, 0), ("other", 0.3, 1, 0, 0)],
    "the same record at two Kassen": [("own", 0.25, 0, 0, 0), ("copy", 0.25, 0, 0, 0), ("other", 0.4, 1, 0, 0)],
    "a record sent twice": [("own", 0.45, 1, 0, 0), ("repeat", 0.45, 1, 0, 0)],
    "left the GKV": [("own", 0.5, 0, 0, 0)],
    "two sexes": [("own", 0.6, 0, 0, 0), ("other", 0.35, 1, 0, 1)],
}


def _sa111(maker, person, story, year, zeitraum):
    period = calendar_days(year) - (184 if zeitraum == "H1" else 0)
    other = maker.pick(*(kasse for kasse in maker.kassen if kasse != person.kasse))
    entitled, enrolled = 15 < year - person.born < 68 and maker.chance(0.7), maker.chance(0.12)
    for where, share, letzter_tag, verstorben, other_sex in story:
        if where in ("copy", "repeat"):
            kasse = person.kasse if where == "repeat" else MERGED_AWAY if person.kasse == SUCCESSOR else SUCCESSOR
            maker.add("sa111", maker.tables["sa111"][-1], betriebsnummer=kasse)
            continue
        days = int(period * share)
        maker.add(
            "sa111",
            berichtsjahr=year,
            meldung="EM",
            betriebsnummer=person.kasse if where == "own" else other,
            pseudonym=person.pseudonym,
            zeitraum=zeitraum,
            geburtsjahr=person.born,
            geschlecht=(1 if person.sex == 2 else 2) if other_sex else person.sex,
            ags=person.ags if where == "own" else maker.ags(),
            versichertentage=days,
            tage_krankengeld=maker.pick(days, days, days // 2, 0) if entitled else 0,
            tage_dmp=days if enrolled else 0,
            verstorben=verstorben,
            letzter_tag=letzter_tag,
        )


def _people(maker, count):
    stories = list(STORIES.values())
    for number in range(count):
        person = maker.person(number)
        for year, meldung in DELIVERIES:
            if year < person.born or maker.chance(0.02):
                continue
            records = maker.sa100(person, year, meldung, maker.kassen)
            if year < 2021:
                maker.morbidity(person, records[0])
            if (year, meldung) in SPENDING:
                for record in {record["betriebsnummer"]: record for record in records}.values():
                    maker.spending(SPENDING[year, meldung], person, record, 110_000 if number % 200 == 0 else 0)
        for year in (2020, 2021):
            for zeitraum in ("H1", "GJ") if person.born <= year else ():
                story = stories[number % len(stories)] if number < 10 * len(stories) else WHOLE_PERIOD
                _sa111(maker, person, story, year, zeitraum)


def _sa110(maker):
    """Satzart 100 with some records withdrawn and some corrected."""
    for record in maker.tables["sa100"]:
        if (record["berichtsjahr"], record["meldung"]) in DELIVERIES[-2:] and maker.chance(0.97):
            halved = {column: value // 2 for column, value in record.items() if "tage" in column}
            changes = maker.pick(*[{}] * 20, halved, {"ags": maker.ags()}, {"geschlecht": 2}, {"tage_ausland": 0})
            maker.add("sa110", record | changes)


def _merged(kasse, mergers, date):
    successors = {old: new for old, new, merged_on in mergers if merged_on <= date}
    while kasse in successors:
        kasse = successors[kasse]
    return kasse


def _statistics(maker, count, mergers):
    """KM1, KM6, KM7 and Satzart 821. After a merger the successor reports; yearly averages are whole numbers."""
    members_so_far = Counter()
    for month in range(13):
        date = f"2021-{month:02}-01" if month else "2020-12-01"
        for kasse, size in Counter(_merged(kasse, mergers, date) for kasse in maker.kassen).items():
            key = {"berichtsjahr": 2021 if month else 2020, "betriebsnummer": kasse}
            insured = size * count // len(maker.kassen) + maker.random.randint(-9, 9)
            members = insured * 3 // 4
            if month == 12:
                members -= (members + members_so_far[kasse]) % 12
            maker.add("km1", key, monat=month or 12, versicherte=insured, mitglieder=members)
            enrolled = size * maker.random.randint(36, 72) // len(maker.kassen)
            if month == 0:
                maker.add("km6", key, dmp_versicherte=enrolled)
            if month >= 2:
                maker.add("km7", key, monat=month, dmp_versicherte=enrolled)
            if month >= 1:
                maker.add("sa821", key, monat=month, mitglieder=members + maker.random.randint(0, 3))
                members_so_far[_merged(kasse, mergers, "2021-12-01")] += members


def _forecast(maker, count):
    kj1 = [row for row in maker.tables["kj1"] if row["berichtsjahr"] == 2021]
    volumes = ("leistungsausgaben", "verwaltung", "satzung_ermessen")
    for row in kj1:
        figures = {column: total([row], column) for column in (*volumes, "nicht_morbiditaet")}
        figures |= {
            "krankengeld": total([row], "krankengeld_44", "krankengeld_45"),
            "ekg": total([row], "krankengeld_45"),
        }
        preliminary = {column: euros(value * maker.random.uniform(0.97, 1.03)) for column, value in figures.items()}
        maker.add("kv45", berichtsjahr=2021, betriebsnummer=row["betriebsnummer"], **preliminary)

    forecast = {column: round(total(kj1, column) * Fraction(97, 100)) for column in volumes}
    forecast |= {"versichertenjahre": count - 11, "mitglieder": count * 3 // 4 + 2, "dmp_tage": count * 41}
    forecast |= {"krankengeld_veraenderung_vorjahr": "0.071", "krankengeld_veraenderung": "0.055"}
    leistungen = forecast["leistungsausgaben"] - forecast["dmp_tage"] * announced(Fraction(123, 365))
    per_day = announced(announced(leistungen / forecast["versichertenjahre"]) / 365)
    parameter = {
        "grundpauschale_je_tag": f"{float(per_day):.12f}",
        "dmp_pauschale_leistung": "123.00",
        "dmp_pauschale_verwaltung": "22.80",
        "einnahmen_voraussichtlich": euros(forecast["leistungsausgaben"] * 0.99),
        "liquiditaetsreserve": "-41873.19",
        "dmp_vorhaltekosten": "317.43",
        "kosten_beitragspruefung": "1209.77",
        "ausgaben_verwaltung_fonds": "2931.08",
        "ausschuettungen": "1234.56",
    }
    for table, values in (("prognose", forecast), ("parameter", parameter)):
        for name, value in values.items():
            maker.add(table, name=name, wert=value)


def add_insured(maker, count, hmg_count):
    """The classification and all that is reported per person."""
    maker.regions(32, deciles=(1, 6))
    maker.classification(hmg_count, years=(2018, 2019, 2020))
    _people(maker, count)
    _sa110(maker)


def add_kassen(maker, count, mergers):
    """All that is reported per Kasse or set for the year, in proportion to the `count` insured."""
    for number, kasse in enumerate(maker.kassen, 1):
        maker.add("kassen", betriebsnummer=kasse, name=f"Kasse {number}", kuerzung_verwaltung=int(kasse == STAYS))
    for old, new, date in mergers:
        maker.add("fusionen", betriebsnummer=old, nachfolger=new, datum=date)
    _statistics(maker, count, mergers)
    for (year, _), table in SPENDING.items():
        maker.accounts(table, year, ausland_share=0.01)
    _forecast(maker, count)


def make_year(path, seed, insured_count=600):
    maker = Maker(seed, KASSEN)
    add_insured(maker, insured_count, hmg_count=16)
    add_kassen(maker, insured_count, [MERGER])
    return write_folder(path, maker.shuffled_tables())
