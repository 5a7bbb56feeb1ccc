"""A seeded three-Kasse year with a merger on 1 July 2021, movers, deaths and days that two Kassen report."""

from fractions import Fraction

from .arithmetic import announced, calendar_days, total
from .folder import write_folder
from .made_up_population import Maker, euros

KASSEN = STAYS, SUCCESSOR, MERGED_AWAY = ["01000001", "20000002", "30000003"]
DELIVERIES = [(2018, "KM"), (2019, "EM"), (2019, "KM"), (2020, "EM"), (2020, "KM"), (2021, "EM")]
SPENDING = {(2019, "EM"): "sa700", (2020, "EM"): "sa703", (2021, "EM"): "sa703"}

# Per record: at the person's own Kasse or another, share of the period, letzter_tag, verstorben, other sex.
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
    "left the GKV": [("own", 0.5, 0, 0, 0)],
    "two sexes": [("own", 0.6, 0, 0, 0), ("other", 0.35, 1, 0, 1)],
}


def _sa111(maker, person, story, year, zeitraum):
    period = calendar_days(year) - (184 if zeitraum == "H1" else 0)
    other = maker.pick(*(kasse for kasse in KASSEN if kasse != person.kasse))
    entitled, enrolled = 15 < year - person.born < 68 and maker.chance(0.7), maker.chance(0.12)
    for where, share, letzter_tag, verstorben, other_sex in story:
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
            tage_krankengeld=maker.pick(days, days, days // 2) if entitled else 0,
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
            records = maker.sa100(person, year, meldung, KASSEN)
            if year < 2021:
                maker.morbidity(person, records[0])
            if (year, meldung) in SPENDING:
                for record in {record["betriebsnummer"]: record for record in records}.values():
                    maker.spending(SPENDING[year, meldung], person, record, 110_000 if number % 200 == 0 else 0)
        for year in (2020, 2021):
            for zeitraum in ("H1", "GJ") if person.born <= year else ():
                story = stories[number % len(stories)] if number < 6 * len(stories) else WHOLE_PERIOD
                _sa111(maker, person, story, year, zeitraum)


def _sa110(maker):
    """Satzart 100 with some records withdrawn and some corrected."""
    for record in maker.tables["sa100"]:
        if (record["berichtsjahr"], record["meldung"]) in DELIVERIES[-2:] and maker.chance(0.97):
            halved = {column: value // 2 for column, value in record.items() if "tage" in column}
            changes = maker.pick(*[{}] * 20, halved, {"ags": maker.ags()}, {"geschlecht": 2}, {"tage_ausland": 0})
            maker.add("sa110", record | changes)


def _statistics(maker, count):
    """KM1, KM6, KM7 and Satzart 821. From July the successor reports for both; yearly averages are whole numbers."""
    for month in range(13):
        sizes = dict.fromkeys(KASSEN, 1) if month < 7 else {STAYS: 1, SUCCESSOR: 2}
        for kasse, size in sizes.items():
            key = {"berichtsjahr": 2021 if month else 2020, "betriebsnummer": kasse}
            insured = size * count // 3 + maker.random.randint(-9, 9)
            members = insured * 3 // 4
            if month == 12:
                same_kasse = [r for r in maker.tables["km1"] if (r["betriebsnummer"] == STAYS) == (kasse == STAYS)]
                members -= (members + sum(r["mitglieder"] for r in same_kasse if r["berichtsjahr"] == 2021)) % 12
            maker.add("km1", key, monat=month or 12, versicherte=insured, mitglieder=members)
            enrolled = size * maker.random.randint(12, 24)
            if month == 0:
                maker.add("km6", key, dmp_versicherte=enrolled)
            if month >= 2:
                maker.add("km7", key, monat=month, dmp_versicherte=enrolled)
            if month >= 1:
                maker.add("sa821", key, monat=month, mitglieder=members + 1)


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
        "einnahmen_gesundheitsfonds": euros(forecast["leistungsausgaben"] * 0.98),
        "ausschuettungen": "1234.56",
    }
    for table, values in (("prognose", forecast), ("parameter", parameter)):
        for name, value in values.items():
            maker.add(table, name=name, wert=value)


def make_year(path, seed, insured_count=600):
    maker = Maker(seed, KASSEN)
    maker.regions(32, deciles=(1, 6))
    maker.classification(16, years=(2018, 2019, 2020))
    for number, kasse in enumerate(KASSEN, 1):
        maker.add("kassen", betriebsnummer=kasse, name=f"Kasse {number}", kuerzung_verwaltung=int(kasse == STAYS))
    maker.add("fusionen", betriebsnummer=MERGED_AWAY, nachfolger=SUCCESSOR, datum="2021-07-01")
    _people(maker, insured_count)
    _sa110(maker)
    _statistics(maker, insured_count)
    for (year, _), table in SPENDING.items():
        maker.accounts(table, year, ausland_share=0.01)
    _forecast(maker, insured_count)
    return write_folder(path, maker.shuffled_tables())
