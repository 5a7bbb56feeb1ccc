"""The made-up year with seven Kassen, a Korrekturmeldung of spending and the input of every further calculation."""

from .folder import write_folder
from .made_up_jahresausgleich import hmg_basis
from .made_up_population import Maker, euros, key_of
from .monatlich_made_up import MERGED_AWAY, STAYS, SUCCESSOR, add_insured, add_kassen
from .rsav_made_up_beanstandung import NO_DAYS, add_estimates, add_findings
from .rsav_made_up_dmp import add_enrolments
from .rsav_made_up_kassen import ALONE, FOUNDED, JOINS_LATE, KASSEN, MERGED_TWICE, MERGERS, PARTNER, add_further_figures

# Days per Kasse in Satzart 100 and, if they differ, in 110; thousands spent by the Erst- and the Korrekturmeldung.
HIGH_COSTS = [
    ({STAYS: 365}, {}, {STAYS: 141}, {}),
    ({STAYS: 200, JOINS_LATE: 165}, None, {STAYS: 71, JOINS_LATE: 83}, {}),
    ({ALONE: 365}, None, {ALONE: 119, SUCCESSOR: 131}, {ALONE: 152, SUCCESSOR: 131}),
    ({ALONE: 365}, None, {ALONE: 127}, {}),
    ({ALONE: 365}, {}, {ALONE: 113}, {ALONE: 113}),
    ({ALONE: 365}, {PARTNER: 365}, {ALONE: 124}, {PARTNER: 124}),
    ({ALONE: 365}, {FOUNDED: 365}, {ALONE: 109}, {FOUNDED: 137}),
    ({SUCCESSOR: 200, PARTNER: 165}, None, {SUCCESSOR: 73, PARTNER: 79}, {SUCCESSOR: 73, PARTNER: 81}),
    ({SUCCESSOR: 100, PARTNER: 265}, None, {SUCCESSOR: 43, PARTNER: 107}, {FOUNDED: 163}),
    ({PARTNER: 365}, None, {PARTNER: 133}, {SUCCESSOR: 139}),
    ({MERGED_AWAY: 90, SUCCESSOR: 90}, None, {MERGED_AWAY: 61, SUCCESSOR: 67}, {SUCCESSOR: 121}),
]
VORSORGE = {"IMPF": (1, ""), "U7": (1, "9.31"), "CHECK": (2, "36.27"), "HAUT": (2, "28.15"), "KOLO": (3, "196.39")}


def _erstmeldung(maker, table):
    return [row for row in maker.tables[table] if (row["berichtsjahr"], row["meldung"]) == (2021, "EM")]


def _korrekturmeldung(maker):
    """§ 7 Abs. 4 Satz 2 Nr. 2 RSAV. STAYS and JOINS_LATE send none, and SUCCESSOR sends that of its predecessors."""
    for row in _erstmeldung(maker, "sa703"):
        kasse = SUCCESSOR if row["betriebsnummer"] in (MERGED_AWAY, MERGED_TWICE) else row["betriebsnummer"]
        if kasse not in (STAYS, JOINS_LATE):
            hospital = euros(float(row["hlb4"]) * maker.random.uniform(0.9, 1.2))
            maker.add("sa703", row, meldung="KM", betriebsnummer=kasse, hlb4=hospital)


def _high_costs(maker, first_number):
    """§ 14 RSAV."""
    template = _erstmeldung(maker, "sa100")[0] | NO_DAYS | {"letzter_tag": 0, "verstorben": 0}
    for number, (sa100, sa110, first, corrected) in enumerate(HIGH_COSTS, first_number):
        person = maker.person(number)
        record = template | {"pseudonym": person.pseudonym, "geburtsjahr": person.born, "ags": person.ags}
        for table, days in (("sa100", sa100), ("sa110", sa100 if sa110 is None else sa110)):
            for kasse in days:
                maker.add(table, record, betriebsnummer=kasse, versichertentage=days[kasse])
        for meldung, thousands in (("EM", first), ("KM", corrected)):
            for kasse in thousands:
                key = {"meldung": meldung, "betriebsnummer": kasse, "versichertentage": 100}
                maker.spending("sa703", person, record | key, 1000 * thousands[kasse])


def _vorsorge(maker):
    """§ 15 Abs. 1 to 3 RSAV, with uses at another Kasse or in another year. STAYS and JOINS_LATE correct nothing.

    The Korrekturmeldung of the Kasse into which MERGED_AWAY has merged forgets its insured.
    """
    for service, (stufe, cost) in VORSORGE.items():
        maker.add("vorsorge_leistungen", leistung=service, stufe=stufe, kosten=cost)
    for stufe, pauschale in enumerate(("4.13", "13.57", "71.09"), 1):
        maker.add("vorsorge_stufen", stufe=stufe, pauschale=pauschale)
    for record in _erstmeldung(maker, "sa100"):
        for _ in range(maker.pick(0, 1, 1, 2, 3)):
            odd = {"betriebsnummer": maker.pick(*KASSEN)}, {"meldung": "KM"}, {"berichtsjahr": 2020}
            key, service = key_of(record) | maker.pick(*[{}] * 12, *odd), maker.pick(*VORSORGE)
            if key["meldung"] == "EM" or key["betriebsnummer"] not in (STAYS, JOINS_LATE):
                maker.add("vorsorge", key, leistung=service)
    rows = maker.tables["vorsorge"]
    forgotten = {row["pseudonym"] for row in rows if row["betriebsnummer"] == MERGED_AWAY}
    rows[:] = [row for row in rows if row["meldung"] == "EM" or row["pseudonym"] not in forgotten]


def make_rsav_year(path, seed, insured_count=600):
    maker = Maker(seed, KASSEN)
    add_insured(maker, insured_count, hmg_count=20)  # the fewest of which § 19 Abs. 5 RSAV excludes one
    _korrekturmeldung(maker)
    _high_costs(maker, insured_count)
    add_kassen(maker, insured_count, MERGERS)
    add_further_figures(maker, insured_count)
    _vorsorge(maker)
    persons = {record["pseudonym"]: record for record in _erstmeldung(maker, "sa100")}
    add_enrolments(maker, maker.random.sample(list(persons.values()), 350))
    add_findings(maker)
    write_folder(path, maker.tables)
    hmg_basis(maker, path, doubled_count=2, least_cost=20)
    add_estimates(maker, path)
    return write_folder(path, maker.shuffled_tables())
