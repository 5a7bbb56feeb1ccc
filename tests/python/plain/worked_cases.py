"""Turns the seeds in tests/worked_cases into one input folder and the groups expected from it."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from .folder import read_csv

SEEDS = Path(__file__).parents[2] / "worked_cases"
MELDUNG = {2020: "KM", 2021: "EM"}
SHORT_NAMES = {
    "geb": ("geburtsjahr", 1981),
    "sex": ("geschlecht", 1),
    "ags": ("ags", "01001000"),
    "tage": ("versichertentage", None),
    "kg": ("tage_krankengeld", 0),
    "ausland": ("tage_ausland", 0),
    "ke13": ("tage_kostenerstattung_13", 0),
    "ke53": ("tage_kostenerstattung_53", 0),
    "dmp": ("tage_dmp", 0),
    "blut": ("blutreinigung", 0),
    "tot": ("verstorben", 0),
    "letzter": ("letzter_tag", 1),
}
BFARM_COLUMNS = (
    *("icd", "kennzeichen_295", "kennzeichen_301", "geschlecht", "geschlecht_fehler"),
    *("alter_min", "alter_max", "alter_fehler"),
)


@dataclass
class Case:
    """`expected` maps (Kasse a, b or c, group) to days; it is complete for the groups that start with `prefix`."""

    number: int
    name: str
    vorjahr: str
    ausgleichsjahr: str
    expected: dict
    prefix: str = ""
    diagnosen: str = ""
    verordnungen: str = ""
    fusionen: str = ""

    @property
    def pseudonym(self):
        return f"FALL{self.number:05}"

    def kasse(self, letter):
        return f"{self.number:07}{'abc'.index(letter)}"


def _seed(name):
    return read_csv(SEEDS / f"{name}.csv")


def _parts(text):
    return [part.strip() for part in text.split("|") if part]


def _morbidity_cases():
    for row in _seed("morbiditaet") + _seed("dxg_listen"):
        person = f"a geb={2020 - int(row['alter'])} sex={row['geschlecht']}"
        yield {
            "name": f"{row['fundstelle']}: {row['fall']}",
            "vorjahr": f"{person} tage={row['tage']} blut={row['blutreinigung']}",
            "ausgleichsjahr": person,
            "expected": {("a", hmg): 365 for hmg in row["erwartet"].split()},
            "prefix": "HMG",
            "diagnosen": row["diagnosen"],
            "verordnungen": row["verordnungen"],
        }


def _age_cases():
    for row in _seed("altersgruppen"):
        group, prefix = row["gruppe"], row["gruppe"][:-4]
        prior_days = {"AusAGG": "ausland=183", "KEG": "ke13=183" if group <= "KEG0005" else "ke53=183"}.get(prefix, "")
        for age in sorted({int(row["alter_von"]), int(row["alter_bis"])}):
            person = f"a geb={2021 - age} sex={row['geschlecht']}"
            yield {
                "name": f"{row['fundstelle']}: {group} at {age}, sex {row['geschlecht']}",
                "vorjahr": f"{person} {prior_days}" if prior_days else "",
                "ausgleichsjahr": f"{person} kg=365",
                "expected": {("a", group): 365},
                "prefix": prefix,
            }


def _stammdaten_cases():
    for row in _seed("stammdaten"):
        expected = {}
        for part in _parts(row["erwartet"]):
            kasse, days, *groups = part.replace(":", "").split()
            expected |= {(kasse, group.replace("x", str(n))): int(days) for group in groups for n in range(1, 9)}
        facts = {column: row[column] for column in ("vorjahr", "ausgleichsjahr", "diagnosen", "fusionen")}
        yield {"name": f"{row['fundstelle']}: {row['fall']}", "expected": expected, **facts}


def cases():
    facts = [*_morbidity_cases(), *_age_cases(), *_stammdaten_cases()]
    return [Case(number, **case) for number, case in enumerate(facts, 1)]


def _classification():
    icd, dxg = _seed("icd"), _seed("dxg")
    with_metadata = {row["icd"]: row for row in icd if row["kennzeichen_295"]}
    return {
        "icd_meta": [{column: row[column] for column in BFARM_COLUMNS} for row in with_metadata.values()],
        "icd_dxg": [
            {column: row[column] for column in ("icd", "dxg", "krankheit")}
            | {limit: row[f"dxg_{limit}"] for limit in ("alter_min", "alter_max", "geschlecht")}
            for row in icd
            if row["dxg"]
        ],
        "dxg": [{column: value for column, value in row.items() if column != "atc"} for row in dxg],
        "dxg_atc": [{"dxg": row["dxg"], "atc": atc} for row in dxg for atc in row["atc"].split()],
        "hierarchie": _seed("hierarchie"),
        "pzn": _seed("pzn"),
        "kreis_rgg": [
            {"kreis": row["kreis"], "rgg": f"RGG{variable:02}{int(decile):02}"}
            for row in _seed("kreise")
            for variable, decile in enumerate(row["dezile"].split(), 1)
        ],
    }


def _key(case, year, kasse="a"):
    kasse = case.kasse(kasse)
    return {"berichtsjahr": year, "meldung": MELDUNG[year], "betriebsnummer": kasse, "pseudonym": case.pseudonym}


def _rows(case, pzn_of):
    """(table, row) for all that the case says."""
    for year, days, text in ((2020, 366, case.vorjahr), (2021, 365, case.ausgleichsjahr)):
        for kasse, *facts in map(str.split, _parts(text)):
            stated = {SHORT_NAMES[name][0]: value for name, value in (fact.split("=") for fact in facts)}
            yield "sa100", _key(case, year, kasse) | dict(SHORT_NAMES.values()) | {"versichertentage": days} | stated
    key = _key(case, 2020)
    for diagnosis in case.diagnosen.split():
        letter, (when, icd) = diagnosis[0], diagnosis[1:].split(":")
        if letter in "HN":
            month = when if len(when) == 6 else f"2020{3 * int(when) - 1:02}"
            yield "sa500", key | {"entlassungsmonat": month, "icd": icd, "art": 1 if letter == "H" else 2}
        else:
            yield "sa600", key | {"quartal": when, "icd": icd, "qualifizierung": letter}
    for prescription in case.verordnungen.split():
        when, atc, packs = prescription.split(":")
        date = f"2020-{3 * int(when[1]) - 1:02}-15" if when.startswith("Q") else when
        yield "sa400", key | {"verordnungsdatum": date, "pzn": pzn_of[atc], "packungen": packs}
    for merger in case.fusionen.split():
        old, new, date = merger.replace(">", ":").split(":")
        yield "fusionen", {"betriebsnummer": case.kasse(old), "nachfolger": case.kasse(new), "datum": date}


def input_tables(all_cases):
    tables = defaultdict(list, _classification())
    pzn_of = {row["atc"]: row["pzn"] for row in tables["pzn"]} | {"unknown": "99999999"}
    for case in all_cases:
        for name, row in _rows(case, pzn_of):
            tables[name].append(row)
    rows = tables["sa100"] + tables["sa500"] + tables["fusionen"]
    kassen = {row[column] for row in rows for column in ("betriebsnummer", "nachfolger") if column in row}
    tables["kassen"] = [{"betriebsnummer": kasse, "name": f"Kasse {kasse}"} for kasse in sorted(kassen)]
    return tables
