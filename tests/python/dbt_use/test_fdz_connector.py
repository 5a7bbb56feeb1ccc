"""The connector in docs/examples/fdz_datenmodell_3, built as a user's project on the FDZ's mock data."""

import os
import shutil
import subprocess
import sys
from collections import Counter, defaultdict

import duckdb
import pytest
from helpers.support import ROOT, SHARED, needs_shared, read_csv, write_csv

pytestmark = needs_shared

MOCK = SHARED / "data" / "fdz_datenmodell_3"
ICD_META = SHARED / "data" / "reference" / "icd_meta.csv"
RAW = ("VERS", "VERSQ", "VERSQDMP", "AMBFALL", "AMBDIAG", "KHFA", "KHDIAG", "REZ")

# A made-up classification without medical meaning. A code's first letter decides its Krankheit, DxG and HMG. The
# numbers avoid the DxG that the Festlegungen treat specially. Every PZN is a drug for CHRONIC.
LETTERS = {"HMG0501": "ABCD", "HMG0502": "EFGHIJ", "HMG0503": "KLMN", "HMG0504": "OPQRS", "HMG0505": "TUVWXYZ"}
HMG_OF = {letter: hmg for hmg, letters in LETTERS.items() for letter in letters}
CHRONIC, DOMINANT, DOMINATED = "HMG0504", "HMG0502", "HMG0503"
DDD = 50


def mock(name):
    return read_csv(MOCK / f"{name}.csv")


def made_up_classification():
    dxg = {hmg: hmg.replace("HMG", "DxG") for hmg in LETTERS}
    codes = {row["icd"]: HMG_OF[row["icd"][0]] for row in read_csv(ICD_META)}
    return {
        "icd_dxg": [{"icd": icd, "dxg": dxg[hmg], "krankheit": LETTERS[hmg]} for icd, hmg in codes.items()],
        "dxg": [
            {
                "dxg": dxg[hmg],
                "hmg": hmg,
                "arzneimittel": "obligat" if hmg == CHRONIC else "keine",
                "verlauf": "chronisch",
                "stationaer_erforderlich": 0,
            }
            for hmg in LETTERS
        ],
        "hierarchie": [{"dominant": DOMINANT, "dominiert": DOMINATED}],
        "dxg_atc": [{"dxg": dxg[CHRONIC], "atc": "X01"}],
        "pzn": [{"pzn": pzn, "atc": "X01AA01", "ddd_je_packung": DDD} for pzn in range(1000)],
        "kreis_rgg": [{"kreis": "01001", "rgg": f"RGG0{variable}01"} for variable in range(1, 9)],
        "herkunft": [{"name": "klassifikation", "wert": "illustrativ"}],
    }


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    """The README's steps in a copy of the example, as far as the grouping."""
    project = tmp_path_factory.mktemp("fdz") / "project"
    leftovers = shutil.ignore_patterns("*.duckdb*", "dbt_packages", "package-lock.yml", "target")
    shutil.copytree(ROOT / "docs" / "examples" / "fdz_datenmodell_3", project, ignore=leftovers)
    packages = project / "packages.yml"
    packages.write_text(packages.read_text().replace("../../..", os.path.relpath(ROOT, project)))
    classification = made_up_classification()
    for name, rows in classification.items():
        write_csv(project / f"{name}.csv", rows)
    dbt = ["-c", "from dbt.cli.main import cli; cli()"]
    for step in (
        ["load.py", "fdz", *(MOCK / f"{name}.csv" for name in RAW)],
        ["load.py", "klassifikation", ICD_META, *(f"{name}.csv" for name in classification)],
        [*dbt, "deps"],
        [
            *dbt,
            "build",
            "--vars",
            "{diagnosejahr: 2019, fall_mit_vsid: false}",
            *("--select", "+package:this", "+hmg_zuordnung", "--exclude", "package:morbirsa,test_type:unit"),
            "--indirect-selection=cautious",
        ],
    ):
        done = subprocess.run([sys.executable, *step], cwd=project, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stdout[-5000:] + done.stderr
    with duckdb.connect(project / "datenmodell_3.duckdb", read_only=True) as connection:
        yield connection


def by_person(name):
    rows = defaultdict(list)
    for row in mock(name):
        rows[row["PSID"]].append(row)
    return rows


def quarter(day):
    return (int(day[4:6]) + 2) // 3


def reported_diagnoses():
    """PSID -> (code, quarter, kind) of the confirmed outpatient and the discharge diagnoses of 2019."""
    diagnoses = defaultdict(list)
    treated = {row["FALLIDAMB"]: int(row["ABRQ"][4]) for row in mock("AMBFALL")}
    for row in mock("AMBDIAG"):
        if row["DIAGSICH"] == "G":
            diagnoses[row["PSID"]].append((row["ICDAMB_CODE"], treated[row["FALLIDAMB"]], "ambulant"))
    discharged = {row["FALLIDKH"]: row["ENTLASSDAT"] for row in sorted(mock("KHFA"), key=lambda r: r["ENTLASSDAT"])}
    for row in mock("KHDIAG"):
        day = discharged.get(row["FALLIDKH"], "")
        if row["DIAGART"] != "A" and day.startswith("2019"):
            for field, haupt in (("ICDKH", row["DIAGART"] == "H"), ("SEKICD", False)):
                kind = "haupt" if haupt else "stern" if row[f"{field}_ZUSATZ"] == "*" else "neben"
                diagnoses[row["PSID"]].append((row[f"{field}_CODE"], quarter(day), kind))
    return diagnoses


def admissible(meta, kind, age):
    """FL 1.1. No code of ICD-10-GM 2020 has a Muss-Fehler for sex."""
    if meta is None or meta["kennzeichen_295" if kind == "ambulant" else "kennzeichen_301"] not in "OPZ":
        return False
    if meta["alter_fehler"] != "M":
        return True
    low, high = (int(limit[1:]) if limit[0] == "j" else 0 for limit in (meta["alter_min"], meta["alter_max"]))
    return low <= age <= high


def criterion(hmg, diagnoses, prescriptions, age, days):
    """FL 1.3: what gives the person this group, if anything."""
    quarters, kinds = ({diagnosis[n] for diagnosis in diagnoses} for n in (0, 1))
    if "haupt" in kinds:
        return "Hauptdiagnose"
    if "stern" in kinds:
        return "Sternkode"
    if hmg != CHRONIC or age < 12:
        return "M2Q" if len(quarters) > 1 else "under 92 days" if days < 92 else None
    # The days count against the calendar of 2020, to which the data are moved.
    annualised = sum(int(row["MENGE"]) * DDD for row in prescriptions) * 366 / min(days, 366)
    in_time = any(quarter(row["VODAT"]) in quarters for row in prescriptions)
    return "prescriptions" if in_time and annualised >= (175 if "neben" in kinds else 183) else None


def plain_grouping():
    """The (PSID, HMG) that follow from the raw files, and how often each path of the grouping was taken."""
    icd_meta = {row["icd"].replace(".", ""): row for row in read_csv(ICD_META)}
    vers, rez, reported = by_person("VERS"), by_person("REZ"), reported_diagnoses()
    pairs, paths = set(), Counter()
    for psid, quarters in by_person("VERSQ").items():
        days, abroad, refunded = (
            sum(int(row[field]) for row in quarters) for field in ("VERSTAGE", "VERSTAGEAUSL", "VERSTAGEKOSTERSTWAHLT")
        )
        if not vers[psid] or any(row["VITALSTATUS"] == "1" for row in vers[psid]):
            continue
        if len({row["GESCHLECHT"] for row in quarters}) > 1 or max(abroad, refunded) >= 183:
            continue
        age = 2019 - min(int(row["GEBJAHR"]) for row in vers[psid])
        diagnoses = defaultdict(list)
        for code, when, kind in reported[psid]:
            if not admissible(icd_meta.get(code), kind, age):
                paths["rejected code"] += 1
                continue
            plain_star = kind == "stern" and icd_meta[code]["kennzeichen_301"] != "O"
            diagnoses[HMG_OF[code[0]]].append((when, "neben" if plain_star else kind))
        prescriptions = [row for row in rez[psid] if row["VODAT"].startswith("2019")]
        found = {hmg: why for hmg, own in diagnoses.items() if (why := criterion(hmg, own, prescriptions, age, days))}
        if DOMINANT in found and found.pop(DOMINATED, None):
            paths["hierarchy"] += 1
        paths.update(found.values())
        pairs |= {(psid, hmg) for hmg in found}
    return pairs, paths


def test_the_hmg_equal_a_plain_calculation_from_the_raw_files(database):
    pairs, paths = plain_grouping()
    assert set(paths) >= {"Hauptdiagnose", "M2Q", "under 92 days", "prescriptions", "hierarchy", "rejected code"}
    built = database.sql("select pseudonym, hmg from main_morbirsa.hmg_zuordnung").fetchall()
    assert sorted(built) == sorted(pairs)


def test_every_row_is_handed_over_or_counted(database):
    left_out = dict(
        database.sql("select tabelle, sum(anzahl) from fdz_befunde where folge = 'left out' group by all").fetchall()
    )
    secondary = sum(bool(row["SEKICD_CODE"]) for row in mock("KHDIAG"))
    for raw, model, further in (
        ("REZ", "fdz_sa400", 0),
        ("KHDIAG", "fdz_sa500", secondary),
        ("AMBDIAG", "fdz_sa600", 0),
    ):
        assert len(database.table(model)) + left_out.get(raw, 0) == len(mock(raw)) + further, raw

    known = by_person("VERS")
    usable = [row for row in mock("VERSQ") if row["PSID"] in known]
    assert left_out["VERSQ"] == len(mock("VERSQ")) - len(usable)
    days = database.sql("select sum(versichertentage) from fdz_sa100 where not angenommen").fetchall()
    assert days == [(sum(int(row["VERSTAGE"]) for row in usable),)]


def test_each_survivor_is_assumed_to_stay_for_the_following_year(database):
    insured = by_person("VERSQ")
    survivors = [
        (psid, 365)
        for psid, rows in by_person("VERS").items()
        if psid in insured and all(row["VITALSTATUS"] == "0" for row in rows)
    ]
    assumed = database.sql("select pseudonym, versichertentage from fdz_sa100 where berichtsjahr = 2021").fetchall()
    assert sorted(assumed) == sorted(survivors)


def test_the_users_tables_are_unchanged(database):
    given = {f"fdz.{name}": mock(name) for name in RAW} | {"klassifikation.icd_meta": read_csv(ICD_META)}
    given |= {f"klassifikation.{name}": rows for name, rows in made_up_classification().items()}
    for name, rows in given.items():
        stored = database.table(name)
        assert stored.columns == list(rows[0]), name
        assert stored.fetchall() == [tuple(str(value) or None for value in row.values()) for row in rows], name
