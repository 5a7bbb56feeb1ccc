"""Made-up findings and estimates under § 21 RSAV. What JOINS_LATE reported wrongly lowered its Zuweisungen."""

from fractions import Fraction
from math import ceil

from .folder import Folder
from .gruppen import Gruppierung, besetzung, national
from .jahresausgleich import FUSIONSSTAND
from .made_up_population import key_of
from .monatlich_made_up import MERGED_AWAY, STAYS, SUCCESSOR
from .rsav_made_up_kassen import ALONE, JOINS_LATE, PARTNER
from .versicherte import insured

NO_DAYS = dict.fromkeys(("versichertentage", "tage_krankengeld", "tage_dmp", "tage_ausland"), 0)
NO_DAYS |= dict.fromkeys(("tage_kostenerstattung_13", "tage_kostenerstattung_53"), 0)


def _delivery(maker, table, year, meldung):
    return [row for row in maker.tables[table] if (row["berichtsjahr"], row["meldung"]) == (year, meldung)]


def _contested(maker, table, share):
    """Rows of the prior year, each with the key under which it is contested: its own or its successor's."""
    with_record = {row["pseudonym"] for row in _delivery(maker, "sa100", 2020, "KM")}
    for row in _delivery(maker, table, 2020, "KM"):
        kasse = row["betriebsnummer"]
        if kasse not in (JOINS_LATE, ALONE) and row["pseudonym"] in with_record and maker.chance(share):
            yield row, key_of(row) | {"betriebsnummer": maker.pick(kasse, SUCCESSOR) if kasse == MERGED_AWAY else kasse}


def _morbidity(maker):
    for table in ("sa500", "sa600"):
        for row, key in _contested(maker, table, 0.12):
            quarter = row.get("quartal") or (int(row["entlassungsmonat"][4:]) + 2) // 3
            maker.add("beanstandete_diagnosen", key, satzart=table, quartal=quarter, icd=row["icd"].rstrip("*"))
            if maker.chance(0.1):  # the same diagnosis from a Kasse whose report stands
                maker.add(table, row, betriebsnummer=ALONE)
    for row, key in _contested(maker, "sa400", 0.08):
        maker.add("beanstandete_verordnungen", key, verordnungsdatum=row["verordnungsdatum"], pzn=row["pzn"])


def _master_records(maker):
    for year, meldung in ((2020, "KM"), (2021, "EM")):
        for record in {row["pseudonym"]: row for row in _delivery(maker, "sa100", year, meldung)}.values():
            kasse = record["betriebsnummer"]
            if kasse == JOINS_LATE and year == 2021 and 0 < record["versichertentage"] < 100:
                maker.add("berichtigte_stammsaetze", record, versichertentage=record["versichertentage"] + 47)
            elif kasse not in (JOINS_LATE, ALONE) and maker.chance(0.12):
                third = {column: record[column] // 3 for column in NO_DAYS}
                for changes in maker.pick(
                    [NO_DAYS],
                    [third],
                    [third, third | {"ags": maker.ags(), "letzter_tag": 0}],
                    [{"blutreinigung": 1 - record["blutreinigung"]}],
                    [{"geburtsjahr": record["geburtsjahr"] - 6}],
                    [{"geschlecht": 1 if record["geschlecht"] == 2 else 2}],
                    [{"ags": maker.ags(), "tage_krankengeld": record["tage_krankengeld"] // 2}],
                    [{"tage_ausland": 0 if record["tage_ausland"] else record["versichertentage"]}],
                ):
                    maker.add("berichtigte_stammsaetze", record | changes)


def add_findings(maker):
    _morbidity(maker)
    _master_records(maker)


def add_estimates(maker, path):
    """ALONE has only estimates. PARTNER grew like all. Kassen that merged have base years of their own."""
    folder = Folder(path, FUSIONSSTAND)
    gruppierung = Gruppierung(folder, 2021, "KM")
    occupied = besetzung(gruppierung.cells(insured(folder, "sa100", 2021, "EM")))
    everywhere = national(occupied)
    numbers = [row["betriebsnummer"] for row in maker.tables["kassen"]]
    for kasse in (STAYS, SUCCESSOR, ALONE, PARTNER):
        parts = [number for number in numbers if folder.kasse(number) == folder.kasse(kasse)]
        for group in [*maker.random.sample(gruppierung.all_hmg, 5), "AGG0008", "RGG0106", "KAGG0041"]:
            for part in parts if everywhere.get(group) else []:
                then = ceil(everywhere[group] * maker.random.uniform(0.85, 1))
                share = Fraction(occupied.get((folder.kasse(kasse), group), 0), everywhere[group] * len(parts))
                own = round(then * share * (1 if kasse == PARTNER else maker.random.uniform(0.4, 1.15)))
                key = {"betriebsnummer": part, "risikogruppe": group}
                maker.add("geschaetzte_gruppen", key, tage_damals=min(own, then), tage_gkv_damals=then)
