"""Seven Kassen with their mergers, and their made-up claims, audits, rates and applications."""

from .arithmetic import total
from .made_up_population import euros
from .monatlich_made_up import MERGED_AWAY, MERGER, STAYS, SUCCESSOR

MERGED_TWICE, PARTNER, JOINS_LATE, ALONE, FOUNDED = "04000004", "50000005", "60000006", "07000007", "80000008"
KASSEN = [STAYS, SUCCESSOR, MERGED_AWAY, MERGED_TWICE, PARTNER, JOINS_LATE, ALONE]
# The last three come between the Fusionsstand of the Jahresausgleich and that of its correction.
MERGERS = [
    (MERGED_TWICE, MERGED_AWAY, "2021-03-01"),
    MERGER,
    (SUCCESSOR, FOUNDED, "2022-02-01"),
    (PARTNER, FOUNDED, "2022-02-01"),
    (JOINS_LATE, STAYS, "2023-01-01"),
]
# Name, Kasse, amount in months of an unmerged Kasse's Zuweisung, first month, months.
CLAIMS = [
    ("F-9", STAYS, 1.9, 2, 3),
    ("F-10", STAYS, 1.3, 2, 2),
    ("F-1", STAYS, 0.4, 3, 1),
    ("F-2", STAYS, 0.001, 9, 6),
    ("F-3", ALONE, 7.7, 1, 6),
    ("F-4", ALONE, 0.3, 4, 5),
    ("F-5", MERGED_TWICE, 5.9, 1, 4),
    ("F-6", MERGED_AWAY, 9.1, 5, 4),
    ("F-7", SUCCESSOR, 3.3, 6, 3),
    ("F-8", PARTNER, 8.3, 10, 6),
    ("F-11", JOINS_LATE, 3.6, 11, 1),
    ("F-12", JOINS_LATE, 0.02, 3, 1),
]


def _report_under_successor(maker, table, kasse, months):
    rows = {(row["betriebsnummer"], row["monat"]): row for row in maker.tables[table] if row["berichtsjahr"] == 2021}
    for month in months:
        own = rows[kasse, month]
        maker.tables[table].remove(own)
        for column in own.keys() & {"versicherte", "mitglieder"}:
            rows[SUCCESSOR, month][column] += own[column]


def _einkommensausgleich(maker):
    """§ 22 RSAV. Rates change in the year, one is 0, and a Kasse that has merged away goes on listing its own."""
    _report_under_successor(maker, "sa821", MERGED_AWAY, range(1, 7))
    _report_under_successor(maker, "sa821", MERGED_TWICE, [2])
    _report_under_successor(maker, "km1", MERGED_AWAY, [6])
    for kasse in KASSEN:
        rate = 0 if kasse == JOINS_LATE else maker.random.randint(35, 270)
        for month in range(1, 3 if kasse == MERGED_TWICE else 13):
            rate += maker.random.randint(11, 30) if maker.chance(0.15) else 0
            maker.add("zusatzbeitraege", berichtsjahr=2021, betriebsnummer=kasse, monat=month, prozent=rate / 100)
        maker.add("zusatzbeitraege", berichtsjahr=2020, betriebsnummer=kasse, monat=12, prozent=9.9)


def _stichproben(maker):
    """§ 20 RSAV. Of 250 cases, 5 meet the quota of 2 % exactly."""
    for number, kasse in enumerate(KASSEN):
        for offset, audit in enumerate(("versichertenzeiten", "morbiditaet", "risikopool")):
            faulty, sample = (0, 4, 5, 6, 37)[(number + offset) % 5], maker.random.uniform(20_000, 90_000)
            maker.add(
                "stichproben",
                betriebsnummer=kasse,
                pruefung=audit,
                faelle=250,
                fehlerhafte_faelle=faulty,
                zuweisung_stichprobe=euros(sample),
                zuweisung_fehlerhaft=euros(sample * faulty / 250 * maker.random.uniform(0.3, 1.7)),
                zuweisung_grundgesamtheit=euros(sample * maker.random.uniform(5, 9)),
                zulaessige_quote="" if audit == "risikopool" or kasse == ALONE else "0.02",
            )


def _zulassungsantraege(maker):
    """§ 26 RSAV."""
    rates = {"mittlerer Dienst": "43.17", "gehobener Dienst": "56.83", "hoeherer Dienst": "81.29"}
    for number, kasse in enumerate([*KASSEN, STAYS]):
        for grade in maker.random.sample(sorted(rates), maker.pick(1, 2, 3, 3)):
            maker.add(
                "zulassungsantraege",
                antrag=f"A-{number}",
                betriebsnummer=kasse,
                laufbahn=grade,
                stunden=f"{maker.random.uniform(0.2, 40):.3f}",
                personalkostensatz=rates[grade],
                sachkostenpauschale="14.31",
                auslagen=euros(maker.pick(0, maker.random.uniform(1, 300))),
            )


def add_further_figures(maker, insured_count):
    maker.add("kassen", betriebsnummer=FOUNDED, name="Kasse 8", kuerzung_verwaltung=0)
    spent = total([row for row in maker.tables["kj1"] if row["berichtsjahr"] == 2021], "leistungsausgaben")
    for name, kasse, size, first, months in CLAIMS:
        amount = euros(spent / 12 / len(KASSEN) * size)
        maker.add("forderungen", forderung=name, betriebsnummer=kasse, betrag=amount, erster_monat=first, monate=months)
    _einkommensausgleich(maker)
    _stichproben(maker)
    _zulassungsantraege(maker)
    values = {
        "ausgleichsfaehige_ausgaben_vorjahr": euros(spent * 0.91),
        "versichertenjahre_vorjahr": f"{insured_count * 0.8713:.4f}",
        "risikopool_schwellenwert_vorjahr": "96173.19",
        "einnahmen_je_mitglied": "26143.37",
        "innovationsfonds": "7919.83",
        "zulassung_personal_sachkosten": "61873.41",
    }
    for name, value in values.items():
        maker.add("rsav_werte", name=name, wert=value)
