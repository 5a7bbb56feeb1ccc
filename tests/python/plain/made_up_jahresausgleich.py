"""A seeded input for the Jahresausgleich 2021, dense in edge cases."""

from math import inf

from .arithmetic import total
from .folder import Folder, write_folder
from .gruppen import Gruppierung, besetzung, national
from .jahresausgleich import FUSIONSSTAND
from .made_up_population import Maker, euros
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


def make_input(path, seed, with_exceptions, insured_count=2500):
    """`with_exceptions` adds Kassenausschluss, a Knappschaft, the 7.5 % cut, BAS-Korrekturen and a cap that binds."""
    maker = Maker(seed, KASSEN)
    maker.regions(130, deciles=range(2 if with_exceptions else 1, 11))
    maker.classification(63, years=(2019, 2020, 2021))
    _people(maker, insured_count)
    _abroad_with_high_costs(maker, insured_count)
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
