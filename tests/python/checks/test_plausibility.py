"""A delivery that is readable but flawed gets warnings that name table, Kasse and cause; `make damage` tries more."""

import re
import shutil
from html import escape
from random import Random

import pytest
from helpers.support import ROOT, SHARED, copy_of, morbirsa, needs_shared, read_csv, run, table, write_csv

from morbirsa.synth import generate
from tools.damage import ways

EXAMPLE = SHARED / "data/example_2021/input"
FAULTS = SHARED / "data/imperfect_deliveries"
# The table, the way, what it is applied to, and what the warning says. One of the five largest Kassen stands for `{}`.
DAMAGES = [
    ("sa600", "quarter twice", " of the Kasse {}", r"Kasse {}, .*rows of quarter \d .*rows delivered twice"),
    ("sa500", "end cut off", " of the Kasse {}", r"Kasse {}, .*cut off"),
    ("sa400", "Promille", "packungen", "Behandlungstage.*Promille"),
    ("sa703", "cents for euros", "hlb6a of the Kasse {}", "Kasse {}, .*hlb6.*cents for euros"),
    ("sa100", "postcodes", "ags of the Kasse {}", "Kasse {}, .*without a valid Kreis"),
    ("kj1", "thousands", "verwaltung", "verwaltung .*thousands of euros"),
    ("sa821", "per year for per month", "mitglieder of the Kasse {}", "Kasse {}, .*per year for per month"),
    (
        "parameter",
        "per year for per day",
        "wert of grundpauschale_je_tag",
        "grundpauschale_je_tag.*per year for per day",
    ),
    ("hierarchie", "columns swapped", "dominant and dominiert", "swapped"),
    ("icd_meta", "end cut off", " of the rows", "codes of icd_dxg that icd_meta lacks"),
]


@pytest.fixture(scope="module")
def strict(tmp_path_factory):
    """The answer of `run --strict` to all the damages at once, and the Kasse that each table's concerns."""
    folder = tmp_path_factory.mktemp("damaged")
    given, kassen = folder / "input", {}
    generate(given, 20_000, seed=2, file_format="parquet")
    for name, way, what, _ in DAMAGES:
        damage, found = next(
            (damage, found)
            for damage in ways.of_table(given / f"{name}.parquet", Random(1))
            if damage.way == way and (found := re.search(what.format(r"(\d+)") + "$", damage.what))
        )
        damage.apply(given, given)
        kassen[name] = found.groups()
    own = [
        {"pruefung": "alter", "von": 2021, "bis": 2021, "oben": 30, "entfaellt": 0},
        {"pruefung": "grundpauschale_zu_kj1", "von": 2021, "bis": 2021, "oben": "", "entfaellt": 1},
        {"pruefung": "sa400_viele_packungen", "von": 2021, "bis": 2021, "oben": 1, "entfaellt": 0},  # a former check
    ]
    write_csv(given / "regeln_plausibilitaet.csv", own)
    done = morbirsa("run", "--input", given, "--output", folder / "output", "--year", 2021, "--strict")
    return done, kassen, folder / "output"


def test_strict_refuses_and_publishes_nothing(strict):
    done, _, output = strict
    assert (done.returncode, list(output.glob("*.parquet"))) == (2, [])
    assert "refused for these warnings, as strict is set" in done.stderr


@pytest.mark.parametrize(("name", "says"), [(name, says) for name, _, _, says in DAMAGES])
def test_each_damage_is_named(strict, name, says):
    done, kassen, _ = strict
    assert re.search(rf"Warning \(JA\): {name}: .*({says.format(*kassen[name])})", done.stderr)


def test_a_user_moves_a_limit_or_switches_a_check_off(strict):
    assert re.search(r"sa100: .*mean age: [\d.]+ where at most 30 is plausible", strict[0].stderr)
    assert "over the spending of kj1 per insured day" not in strict[0].stderr


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    folder = copy_of(EXAMPLE, tmp_path_factory.mktemp("examples") / "input")
    for fault in ("quartale_fehlen", "icd_dxg_abgeschnitten", "hierarchie_leer"):
        for file in (FAULTS / fault).glob("*.csv"):
            shutil.copyfile(file, folder / file.name)
    return folder, run(folder, folder.parent / "output").stdout, table(folder.parent / "output", "warnungen")


@needs_shared
def test_the_examples_are_named(examples):
    folder, _, warnings = examples
    by_check = {row["pruefung"]: row for row in warnings}
    quarters = {(row["betriebsnummer"], row["quartal"]) for row in read_csv(folder / "sa600.csv")}
    lost = sorted({(kasse, quarter) for kasse, _ in quarters for quarter in "1234"} - quarters)
    assert by_check["sa600_perioden"]["betriebsnummer"] == lost[0][0]
    [finding] = [row for row in table(folder.parent / "output", "datenqualitaet") if "usual quarter" in row["grund"]]
    assert (finding["tabelle"], finding["betriebsnummer"], finding["warnung"]) == ("sa600", lost[0][0], True)
    assert f"quarter {lost[0][1]}, {lost[1][1]} " in by_check["sa600_perioden"]["grund"]

    all_dxg, with_codes = ({row["dxg"] for row in read_csv(folder / f"{name}.csv")} for name in ("dxg", "icd_dxg"))
    assert f"59 of 120: {', '.join(sorted(all_dxg - with_codes)[:20])}" in by_check["dxg_ohne_icd"]["grund"]
    assert by_check["tabelle_leer"]["tabelle"] == "hierarchie"


@needs_shared
def test_the_report_lists_the_weightiest_warning_first_and_no_guessed_amount(examples):
    folder, summary, warnings = examples
    checks = [row for row in sorted(warnings, key=lambda row: row["rang"]) if row["pruefung"]]
    assert len(checks) > 2 and {row["betrag"] for row in checks} == {0}
    report = (folder.parent / "output/report.html").read_text(encoding="utf-8")
    places = [
        report.index(f"<td>{escape(row['grund'])}") for row in checks if row["tabelle"] in ("icd_dxg", "hierarchie")
    ]
    assert len(places) > 1 and places == sorted(places)
    assert checks[0]["grund"] in summary


# Each keeps the table's totals plausible, and strikes another Kasse.
SUBTLE = [
    ("sa600", "00900001", "select * replace (if({}, lag(icd, 40, icd) over (order by row), icd) as icd) from t"),
    ("sa600", "01800002", "from t where not ({} and icd ^@ 'F')"),
    ("sa500", "01800002", "from t where not ({} and icd ^@ 'F')"),
    (
        "sa100",
        "02700003",
        "select * replace (if({} and berichtsjahr = 2021, 365, versichertentage) as versichertentage) from t",
    ),
    ("sa100", "03600004", "select * replace (if({}, (select mode(ags order by ags) from t), ags) as ags) from t"),
    ("sa400", "04500005", "select * replace (if({}, least(packungen, 1), packungen) as packungen) from t"),
]


@pytest.fixture(scope="module")
def subtle(tmp_path_factory):
    """The results of those damages, and of one record that outlives its person."""
    given = tmp_path_factory.mktemp("subtle") / "input"
    generate(given, 20_000, seed=1, file_format="parquet")
    for name, kasse, query in SUBTLE:
        ways.Damage(name, "", "", query.format(f"betriebsnummer = '{kasse}'")).apply(given, given)
    outlives = """
        from t union all (
            select * replace (2021 as berichtsjahr, 'EM' as meldung) from t where berichtsjahr = 2020 and verstorben = 1
            qualify count(*) over (partition by pseudonym) = 1 order by row limit 1
        )
    """
    ways.Damage("sa100", "", "", outlives).apply(given, given)
    run(given, given.parent / "output")
    return given.parent / "output"


def test_a_damage_that_keeps_the_totals_gives_one_warning_that_names_its_table(subtle):
    warned = [row for row in table(subtle, "warnungen") if row["pruefung"]]
    assert sorted(row["betriebsnummer"] for row in warned) == sorted({kasse for _, kasse, _ in SUBTLE})
    said = {row["betriebsnummer"]: f"{row['tabelle']} {row['grund']}" for row in warned}
    assert [(name, kasse) for name, kasse, _ in SUBTLE if name not in said[kasse]] == []


def test_a_record_after_a_death_is_counted(subtle):
    found = [row for row in table(subtle, "datenqualitaet") if "died in the prior year" in row["grund"]]
    assert [(row["tabelle"], row["anzahl"]) for row in found] == [("sa100", 1)]


@needs_shared
def test_the_official_values_lie_within_the_bounds():
    bounds = {row["pruefung"]: row for row in read_csv(ROOT / "seeds/regeln_plausibilitaet.csv")}
    per_insured = {"risikopool": "risikopool", "leistungsausgaben": "kj1_leistungsausgaben"}
    judged = []
    for file in ("amtliche_werte", "bekanntmachungen"):
        for row in read_csv(SHARED / f"data/reference/{file}.csv"):
            name, value = "faktor" if "faktor" in row["name"] else row["name"], float(row["wert"])
            if name in per_insured:
                name, value = per_insured[name], value / 74e6
            elif name == "anpassung_je_mitglied" and row.get("bescheid", "").startswith("GB"):
                value *= 12
            if name in bounds:
                judged.append((name, value, float(bounds[name]["unten"]) <= value <= float(bounds[name]["oben"])))
    assert len(judged) > 150 and [each for each in judged if not each[2]] == []
