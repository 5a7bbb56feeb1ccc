"""`morbirsa check` lists all problems at once, each in its place, and none that only follows from another."""

import gzip
import re
import shutil

import duckdb
import pytest
from helpers.support import copy_of, morbirsa, read_csv, rewrite, write_csv
from openpyxl import Workbook

from morbirsa.inputs import TABLES
from morbirsa.synth import generate

UNKNOWN = "87654321"
NOT_LISTED = f"names the Kasse {UNKNOWN}, which is not in the table kassen."


@pytest.fixture(scope="module")
def whole_year(tmp_path_factory):
    target = tmp_path_factory.mktemp("year") / "input"
    generate(target, 2000, seed=3, lauf="all")
    return target


def problems(folder, *flags):
    done = morbirsa("check", "--input", folder, "--year", 2021, *flags)
    assert done.returncode == 2, done.stderr
    return sorted(done.stderr.split("morbirsa: ")[1].splitlines())


def change(file, cells):
    """Sets cells by the line of the file, whose header is line 1."""
    rewrite(file, lambda rows: [row | cells.get(line, {}) for line, row in enumerate(rows, 2)])


def unmerged(folder):
    merged = {number for row in read_csv(folder / "fusionen.csv") for number in row.values()}
    return [row["betriebsnummer"] for row in read_csv(folder / "kassen.csv") if row["betriebsnummer"] not in merged]


def drop(file, **values):
    rewrite(file, lambda rows: [row for row in rows if not values.items() <= row.items()])


def test_every_kind_of_problem_in_one_list(folder):
    kasse = unmerged(folder)[0]
    (folder / "sa500.csv").unlink()
    change(folder / "sa600.csv", {3: {"quartal": "7"}, 5: {"betriebsnummer": UNKNOWN}, 9: {"betriebsnummer": UNKNOWN}})
    rewrite(folder / "sa100.csv", lambda rows: [{k: v for k, v in row.items() if k != "ags"} for row in rows])
    change(folder / "sa100.csv", {12: {"betriebsnummer": UNKNOWN}})
    change(folder / "kassen.csv", {2: {"ausschluss_kg": "vielleicht"}})
    change(folder / "icd_dxg.csv", {4: {"dxg": "dxg 9999"}})
    drop(folder / "kj1.csv", betriebsnummer=kasse)
    change(folder / "kj1.csv", {3: {"ausland": "viel"}})
    drop(folder / "sa821.csv", betriebsnummer=kasse, monat="5")
    drop(folder / "parameter.csv", name="ausschuettungen")
    write_csv(folder / "regeln.csv", [{"name": "schwelle", "von": 2021, "bis": 2021, "wert": 1}])

    found = problems(folder)
    expected = [
        "The table sa500 is missing. Lauf JA needs it for the grouping.",
        "icd_dxg.csv, row 4, column dxg: icd_dxg names DxG9999, which is not in the table dxg.",
        "kassen.csv, row 2, column ausschluss_kg, value 'vielleicht': expected 0 or 1",
        "kj1.csv, row 3, column ausland, value 'viel': expected a",
        f"kj1.csv: kj1 has no row of 2021 for the Kasse {kasse}.",
        "parameter.csv: parameter has no value named ausschuettungen.",
        "regeln.csv, row 2, column name: there is no rule named schwelle.",
        "sa100.csv, column ags: the column is missing",
        f"sa100.csv, row 12, column betriebsnummer: sa100 {NOT_LISTED}",
        "sa600.csv, row 3, column quartal, value '7': expected a",
        f"sa600.csv, rows 5, 9, column betriebsnummer: sa600 {NOT_LISTED}",
        f"sa821.csv: sa821 has 11 of the 12 months of 2021 for the Kasse {kasse}; it lacks 5.",
    ]
    assert [line[: len(start)] for line, start in zip(found, expected, strict=True)] == expected, found


def test_rows_are_found_in_every_format(folder):
    def take(name, *lines, spelt=UNKNOWN):
        change(folder / f"{name}.csv", {line: {"betriebsnummer": spelt} for line in lines})
        rows = read_csv(folder / f"{name}.csv")
        text = (folder / f"{name}.csv").read_text(encoding="utf-8")
        (folder / f"{name}.csv").rename(folder.parent / f"{name}.csv")
        return rows, text

    take("sa600", *range(11, 19))
    diagnoses = duckdb.read_csv(folder.parent / "sa600.csv", dtype={"betriebsnummer": "varchar"})
    diagnoses.write_parquet(str(folder / "sa600.parquet"))

    _, text = take("sa500", 4, spelt=f" {UNKNOWN}")
    (folder / "sa500.txt.gz").write_bytes(gzip.compress(f"Diagnosen\n\n{text}".encode("utf-16")))

    rows, _ = take("sa703", 3, 103)
    (folder / "sa703").mkdir()
    for name, part in {"a": rows[:50], "b": rows[50:100], "c": rows[100:]}.items():
        write_csv(folder / f"sa703/{name}.csv", part)

    kasse = unmerged(folder)[0]
    rows, _ = take("sa701")
    workbook = Workbook()
    for cells in (["Erstattungen"], [], list(rows[0]), *(list(row.values()) for row in rows)):
        workbook.active.append(cells)
    workbook.active.append([2021, int(UNKNOWN), *[0] * (len(rows[0]) - 2)])
    workbook.save(folder / "sa701.xlsx")

    (folder / "korrekturen.dat").write_text(f"VOR\nK{kasse}\nK{UNKNOWN}\n")
    layout = "fixed = { betriebsnummer = { start = 2, length = 8 } }"
    (folder / "mapping.toml").write_text(f'[bas_korrekturen]\nfile = "korrekturen.dat"\nprefix = "K"\n{layout}\n')

    assert problems(folder) == [
        f"{place}, column betriebsnummer: {name} {NOT_LISTED}"
        for place, name in [
            ("korrekturen.dat, row 3", "bas_korrekturen"),
            ("sa500.txt.gz, row 6", "sa500"),
            ("sa600.parquet, rows 10, 11, 12, 13, 14 and 3 more", "sa600"),
            (f"sa701.xlsx, row {len(rows) + 4}", "sa701"),
            ("sa703/a.csv, row 3", "sa703"),
            ("sa703/c.csv, row 3", "sa703"),
        ]
    ]


@pytest.mark.parametrize("identifying", [False, True])
def test_unreadable_values_bring_no_false_problems_with_them(whole_year, tmp_path, identifying):
    folder = copy_of(whole_year, tmp_path / "input", only=TABLES)
    expected = set()
    for file in folder.iterdir():
        table, header = TABLES[file.stem], read_csv(file)[0]
        typed = [name for name, column in table.columns.items() if name in header and column.kind.type != "varchar"]
        columns = [name for name in typed if (name in table.identifying) == identifying]
        change(file, {2: dict.fromkeys(columns, "?")})
        expected |= {f"{file.name}, row 2, column {name}" for name in columns}
    assert f"km1.csv, row 2, column {'monat' if identifying else 'mitglieder'}" in expected
    assert {line.split(", value")[0] for line in problems(folder, "--lauf", "all")} == expected


def test_unreadable_files_bring_no_false_problems_with_them(whole_year, tmp_path):
    folder = copy_of(whole_year, tmp_path / "input", only=TABLES)
    for name in ("kassen", "dxg", "sa111", "km1", "parameter", "vorsorge_stufen", "kontenzuordnung", "sa600"):
        (folder / f"{name}.csv").write_text("nothing\n")
    (folder / "sa703.csv").rename(folder / "sa703.sas7bdat")
    found = problems(folder, "--lauf", "all")
    assert (len(found), sum("is a header" in line for line in found)) == (9, 8), found


def test_footnotes_and_a_missing_key_column_hide_nothing(folder):
    kasse = unmerged(folder)[0]
    change(folder / "sa600.csv", {5: {"betriebsnummer": UNKNOWN}})
    change(folder / "hierarchie.csv", {3: {"dominant": "HMG9999"}})
    rewrite(
        folder / "hierarchie.csv", lambda rows: [{"dominant": r["dominant"], "unten": r["dominiert"]} for r in rows]
    )
    drop(folder / "sa821.csv", betriebsnummer=kasse, monat="5")
    drop(folder / "parameter.csv", name="ausschuettungen")
    for name, footer in {"kassen": "Quelle: BAS", "sa821": "Summe,,,17892", "parameter": "Stand 1.3.2022"}.items():
        with (folder / f"{name}.csv").open("a", encoding="utf-8") as file:
            file.write(footer + "\r\n")
    found = "\n".join(problems(folder))
    for cause in (
        NOT_LISTED,
        "row 3, column dominant: hierarchie names HMG9999",
        "it lacks 5",
        "named ausschuettungen",
    ):
        assert cause in found
    assert len(found.splitlines()) == 4 + 1 + 1 + 3 + 1, found


def test_a_parquet_row_without_a_readable_key_is_no_footnote(folder):
    """The spending of this Kasse is there, under a number that cannot be read, so it is not reported as lacking."""
    kasse = unmerged(folder)[0]
    spending = duckdb.read_csv(folder / "sa703.csv", dtype={"betriebsnummer": "varchar"})
    spending.select(f"* replace (replace(betriebsnummer, '{kasse}', 'AOK') as betriebsnummer)").write_parquet(
        str(folder / "sa703.parquet")
    )
    (folder / "sa703.csv").unlink()
    found = problems(folder)
    assert [line for line in found if "column betriebsnummer" not in line] == [], found


def test_input_that_looks_incomplete_or_mistyped_is_warned_of(folder):
    """The added Kasse's spending has no master record, so it is left out, and with it the need for its figures."""
    first, second = unmerged(folder)[:2]
    rewrite(folder / "kassen.csv", lambda rows: [*rows, rows[0] | {"betriebsnummer": UNKNOWN}])
    rewrite(folder / "sa703.csv", lambda rows: [*rows, rows[0] | {"betriebsnummer": UNKNOWN, "pseudonym": "NIEMAND"}])
    drop(folder / "sa500.csv", betriebsnummer=first)
    drop(folder / "sa100.csv", betriebsnummer=second, berichtsjahr="2021")
    rewrite(folder / "sa600.csv", lambda rows: [row | {"qualifizierung": "1"} for row in rows])
    rewrite(
        folder / "kj1.csv", lambda rows: [r | {"verwaltung": -1} if r["betriebsnummer"] == first else r for r in rows]
    )
    change(folder / "icd_dxg.csv", {4: {"alter_min": 60, "alter_max": 18}})
    rewrite(
        folder / "parameter.csv",
        lambda rows: [row | {"wert": 0} if row["name"] == "einnahmen_gesundheitsfonds" else row for row in rows],
    )
    write_csv(folder / "kenngroessen.csv", [{"lauf": "Jahr", "name": "zuweisungsfaktor_laogk", "wert": "0.98"}])
    done = morbirsa("check", "--input", folder, "--year", 2021)
    assert (done.returncode, done.stdout.splitlines()[-1:]) == (0, ["The input can be run."]), done.stderr
    for warning in (
        f"sa500: Kasse with insured in the prior year but without any row: {first} (1)",
        f"sa821: Kasse with members but without any insured day: {second} (1)",
        "sa600: outpatient diagnosis without qualifier G",
        f"kj1: negative leistungsausgaben or verwaltung: {first} (1)",
        f"icd_dxg: alter_min above alter_max: {read_csv(folder / 'icd_dxg.csv')[2]['icd']} (1)",
        "parameter: value of 0 or less: einnahmen_gesundheitsfonds (1)",
        "kenngroessen: name that looks misspelt: zuweisungsfaktor_laogk (1)",
        "kenngroessen: rows of a Lauf that the year does not have: JAHR (1)",
    ):
        assert f"Warning (JA): {warning}" in done.stdout


def test_monthly_statistics_and_optional_inputs_in_one_list(whole_year, tmp_path):
    folder = copy_of(whole_year, tmp_path / "input", only=TABLES)
    kasse = unmerged(folder)[0]
    drop(folder / "km1.csv", betriebsnummer=kasse, berichtsjahr="2020")
    drop(folder / "km7.csv", betriebsnummer=kasse, monat="3")
    drop(folder / "zusatzbeitraege.csv", betriebsnummer=kasse, monat="4")
    change(folder / "beanstandete_diagnosen.csv", {3: {"icd": "Z99.9"}})
    change(folder / "dmp_einschreibungen.csv", {4: {"pseudonym": "F27B248614A122A739C"}})
    change(folder / "forderungen.csv", {2: {"monate": 7}})
    change(folder / "kj1_konten.csv", {2: {"konto": "99999"}})

    found = problems(folder, "--lauf", "all")
    assert [line.split(": ")[0] for line in found] == [
        "beanstandete_diagnosen.csv, row 3, column icd",
        "dmp_einschreibungen.csv, row 4, column pseudonym",
        "forderungen.csv, row 2, column monate",
        "kj1_konten.csv, row 2, column konto",
        "km1.csv",
        "km7.csv",
        "zusatzbeitraege.csv",
    ]
    assert [re.search(rf"no row of (\S+) for the Kasse {kasse}", line)[1] for line in found[4:]] == [
        "2020-12",
        "2021-03",
        "2021-04",
    ]
    assert not re.search(r"[0-9A-F]{19}", "".join(found))


def test_published_values_are_asked_for_at_once(small_input, small_output, tmp_path):
    """The names are those of docs/inputs.md for a Grundlagenbescheid that pays by heads."""
    folder = copy_of(small_input, tmp_path / "input", only=["kassen"])
    kasse = read_csv(folder / "kassen.csv")[0]["betriebsnummer"]
    groups = [{"risikogruppe": name, "versichertentage": 181, "versicherte": 1} for name in ("AGG1", "AGG2", "AGG41")]
    write_csv(folder / "besetzung.csv", [row | {"betriebsnummer": kasse} for row in groups])
    shutil.copy(small_output / "zuschlaege.csv", folder)
    rewrite(folder / "zuschlaege.csv", lambda rows: [row | {"lauf": "GB1"} for row in rows])
    drop(folder / "zuschlaege.csv", risikogruppe="AGG0002")
    write_csv(folder / "kenngroessen.csv", [{"name": "verwaltung_je_euro", "wert": "0.02"}])

    names = [f"{name}_je_monat" for name in ("grundpauschale", "verwaltung", "satzung_ermessen", "dmp_pauschale")]
    positions = ("agg", "hmg", "keg", "ausagg", "rgg", "krankengeld", "verwaltung", "satzung_ermessen")
    names += ["anpassung_je_mitglied", *(f"angleichungsfaktor_{position}" for position in positions)]
    assert problems(folder, "--lauf", "GB1") == [
        "besetzung.csv, row 4, column risikogruppe: besetzung names AGG0041, which is no group of 2021.",
        *sorted(f"kenngroessen.csv: kenngroessen or parameter has no value named {name} for GB1." for name in names),
        "zuschlaege.csv, column zu_abschlag_je_tag: zuschlaege has no value for AGG0002, which has insured days.",
    ]


def test_a_given_table_that_is_unreadable_is_still_taken_as_given(small_input, small_output, tmp_path):
    folder = copy_of(small_input, tmp_path / "input", only=["kassen", "fusionen", "kj1", "sa821"])
    for name in ("zuschlaege", "kenngroessen", "risikopool"):
        shutil.copy(small_output / f"{name}.csv", folder)
    (folder / "besetzung.csv").write_text("nothing\n")
    assert [line.split(":")[0] for line in problems(folder, "--lauf", "JA,KJA")] == ["besetzung.csv"]


def test_a_quick_check_refuses_what_a_check_refuses_and_says_what_it_leaves(folder):
    done = morbirsa("check", "--input", folder, "--year", 2021, "--quick")
    assert (done.returncode, "has not checked" in done.stdout, "can be run" in done.stdout) == (0, True, False)
    assert "--strict" in problems(folder, "--quick", "--strict")[0]
    change(folder / "sa600.csv", {5: {"betriebsnummer": UNKNOWN}})
    [line] = problems(folder, "--quick")
    assert line.startswith("sa600.csv, row 5") and line.endswith(NOT_LISTED)
