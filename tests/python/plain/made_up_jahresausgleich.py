"""A seeded input for the Jahresausgleich 2021, dense in edge cases."""

from itertools import product
from math import inf

from .arithmetic import by, sums, total
from .folder import Folder, write_folder
from .gruppen import Gruppierung, besetzung, national
from .jahresausgleich import FUSIONSSTAND
from .made_up_population import Maker, euros, key_of
from .versicherte import insured

KASSEN = [f"0{number}00000{number}" for number in range(1, 10)]
MERGERS = [(1, 2, "2021-03-01"), (2, 0, "2022-01-01"), (4, 3, "2020-07-01"), (6, 5, "2022-01-02"), (8, 7, "2021-10-01")]


def _people(maker, count):
    for number in range(count):
        person = maker.person(number)
        if person.born < 2021:
            records = maker.sa100(person, 2020, "KM", KASSEN)
            maker.morbidity(person, records[0])
            if maker.chance(0.02):  # diagnoses and prescriptions without a record
                del maker.tables["sa100"][-len(records) :]
        if maker.chance(0.03):
            continue
        records = maker.sa100(person, 2021, "EM", KASSEN)
        high_cost = maker.chance(0.03 if len(records) > 1 else 0.003)
        for record in {record["betriebsnummer"]: record for record in records}.values():
            if maker.chance(0.97):
                extra = maker.pick(60_000, 99_000, 130_000) if high_cost and record["versichertentage"] > 100 else 0
                maker.spending("sa703", person, record, extra)
        if maker.chance(0.01):  # spending at a Kasse that may have no record of the person
            maker.spending("sa703", person, records[0] | {"betriebsnummer": KASSEN[0]}, maker.pick(0, 0, 0, 104_000))
        if maker.chance(0.01):  # spending without any record
            maker.spending("sa703", person, records[0] | {"pseudonym": f"W{number:018X}"})
        if maker.chance(0.1):  # deliveries that the Jahresausgleich must not read
            year, meldung = maker.pick((2020, "EM"), (2021, "KM"), (2019, "KM"))
            other = maker.person(number)
            record = maker.sa100(other, year, meldung, KASSEN)[0]
            maker.morbidity(other, record)
            maker.spending("sa703", other, record)


def _abroad_with_high_costs(maker, number):
    person = maker.person(number)
    person.born, person.kasse = 1950, KASSEN[0]
    for year, meldung in ((2020, "KM"), (2021, "EM")):
        records = maker.sa100(person, year, meldung, KASSEN[:1])
        for record in records:
            record |= {"geschlecht": 1, "versichertentage": 200, "tage_ausland": 200}
            record |= dict.fromkeys(("tage_kostenerstattung_13", "tage_kostenerstattung_53", "tage_dmp"), 0)
    maker.spending("sa703", person, records[0], 120_000)


def add_to_spending(maker, per_day):
    """Raise the spending of 2021 by `per_day`, which is pseudonym -> euros for each day at the Kasse."""
    days = sums((tuple(key_of(record).values()), record["versichertentage"]) for record in maker.tables["sa100"])
    for row in maker.tables["sa703"]:
        if row["berichtsjahr"] == 2021:
            extra = per_day.get(row["pseudonym"], 0) * days[tuple(key_of(row).values())]
            row["hlb1"] = euros(float(row["hlb1"]) + extra)


def erwerbsminderung(maker):
    """Pensions around the 183 days, in either year or both, and at any age. Those of men up to 45 cost nothing."""
    per_day = {}
    for pseudonym, records in by(maker.tables["sa100"], "pseudonym").items():
        years = 2021 - records[0]["geburtsjahr"]
        pension = maker.chance((0.3 if 30 <= years <= 67 else 0.04) * (2 if len(records) > 2 else 1))
        at_most = {year: maker.pick(0, 92, 182, 183, 183, 366, 366, 366) * pension for year in (2019, 2020, 2021)}
        for record in records:
            record["tage_erwerbsminderung"] = min(record["versichertentage"], at_most[record["berichtsjahr"]])
        if at_most[2020] >= 183 and (years > 45 or records[0]["geschlecht"] != 2):
            per_day[pseudonym] = 12
    add_to_spending(maker, per_day)


def emg_rules(maker):
    """Own rules that give 2021 the EMG and the KEMG of the years up to 2020."""
    kemg_ages = [(0, 35), *((years, years) for years in range(36, 66))]
    for prefix, ages in (("EMG", [(0, 45), (46, 55), (56, 65)]), ("KEMG", kemg_ages)):
        for number, (sex, (first, last)) in enumerate(product("WM", ages), start=1):
            band = {"geschlecht": sex, "alter_von": first, "alter_bis": last}
            maker.add("regeln_risikogruppen", risikogruppe=f"{prefix}{number:04}", von=2021, bis=2021, **band)


def _kassen(maker, with_exceptions):
    """A flag on a Kasse that is merged away holds for its successor."""
    flags = {"ausschluss_laokg": 6, "ausschluss_kg": 4, "knappschaft": 8, "kuerzung_verwaltung": 1}
    for index, kasse in enumerate(KASSEN):
        own = {flag: int(with_exceptions and index == flagged) for flag, flagged in flags.items()}
        maker.add("kassen", betriebsnummer=kasse, name=f"Kasse {index + 1}", **own)
        for year in (2020, 2021):
            for month in range(1, 13):
                members = maker.random.randint(180, 220)
                maker.add("sa821", berichtsjahr=year, betriebsnummer=kasse, monat=month, mitglieder=members)
    for old, new, date in MERGERS:
        maker.add("fusionen", betriebsnummer=KASSEN[old], nachfolger=KASSEN[new], datum=date)
    if with_exceptions:
        for index, laokg, krankengeld in ((1, "-41234.56", "0"), (5, "1500.01", "-7000.50"), (7, "-900.00", "250.25")):
            maker.add("bas_korrekturen", betriebsnummer=KASSEN[index], laokg=laokg, krankengeld=krankengeld)


def hmg_basis(maker, path, doubled_count, least_cost=-inf):
    """§ 19 RSAV: some groups have doubled, one of them for good reason, and some are new or have no basis."""
    folder = Folder(path, FUSIONSSTAND)
    gruppierung = Gruppierung(folder, 2021, "KM")
    occupancy = national(besetzung(gruppierung.cells(insured(folder, "sa100", 2021, "EM"))))
    even = [hmg for hmg in gruppierung.all_hmg if occupancy[hmg] and occupancy[hmg] % 2 == 0]
    costly = {row["hmg"] for row in maker.tables["dxg"] if maker.cost[row["dxg"]] >= least_cost}
    doubled = sorted(maker.random.sample([hmg for hmg in even if hmg in costly], doubled_count))
    maker.add("hmg_ausnahmen", hmg=doubled[1])
    for hmg in gruppierung.all_hmg:
        if hmg in doubled:
            maker.add("hmg_basis", hmg=hmg, versichertentage=occupancy[hmg] // 2)
        elif maker.chance(0.95):
            share = maker.random.uniform(0.85, 1.1) if maker.chance(0.95) else 0
            maker.add("hmg_basis", hmg=hmg, versichertentage=round(occupancy[hmg] * share))


def make_input(path, seed, with_exceptions, insured_count=2500, additions=()):
    """`with_exceptions` adds Kassenausschluss, a Knappschaft, the 7.5 % cut, BAS-Korrekturen and a cap that binds.

    Each of `additions` is called with the Maker once the people exist, and before the accounts are drawn from them.
    """
    maker = Maker(seed, KASSEN)
    maker.regions(130, deciles=range(2 if with_exceptions else 1, 11))
    maker.classification(63, years=(2019, 2020, 2021))
    _people(maker, insured_count)
    _abroad_with_high_costs(maker, insured_count)
    for addition in additions:
        addition(maker)
    _kassen(maker, with_exceptions)
    for year in (2020, 2021):
        maker.accounts("sa703", year, ausland_share=0.01 if with_exceptions else 0.1)
    spent = total([row for row in maker.tables["kj1"] if row["berichtsjahr"] == 2021], "leistungsausgaben")
    parameter = {
        "grundpauschale_je_tag": "19.512345678901",
        "dmp_pauschale_leistung": "123.00",
        "dmp_pauschale_verwaltung": "22.80",
        "einnahmen_gesundheitsfonds": euros(spent * (0.98 if with_exceptions else 1.1)),
        "ausschuettungen": "1234.56",
    }
    for name, value in parameter.items():
        maker.add("parameter", name=name, wert=value)
    hmg_basis(maker, write_folder(path, maker.tables), doubled_count=8)
    return write_folder(path, maker.shuffled_tables())


def make_input_with_emg(path, seed=3, with_exceptions=False):
    """The same for a 2021 that has EMG and KEMG."""
    return make_input(path, seed, with_exceptions, additions=(erwerbsminderung, emg_rules))
