"""Starting from given results pays what the full run pays (which other tests hold against the law)."""

import json
import re
import shutil
from collections import Counter

import pyarrow.compute as pc
import pyarrow.parquet as pq
import pytest
from helpers.support import copy_of, morbirsa, payments, read_csv, rewrite, run, table, write_csv

CLASSIFICATION = ["icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg"]
PERSONS = ["sa100", "sa400", "sa500", "sa600"]
TOTALS = ["kassen", "fusionen", "kj1", "sa821", "parameter"]


@pytest.fixture
def given(small_input, small_output, tmp_path):
    def folder(inputs, results, suffix="csv"):
        target = copy_of(small_input, tmp_path / "input", only=inputs)
        for name in results:
            shutil.copy(small_output / f"{name}.{suffix}", target)
        return target

    return folder


def test_from_besetzung_and_weights(given, small_output, tmp_path):
    folder = given(TOTALS, ["besetzung", "gewichtungsfaktoren", "risikopool", "blg_zuschlaege"])
    done = run(folder, tmp_path / "output")
    assert payments(tmp_path / "output") == payments(small_output)
    assert "Grouping skipped" in done.stdout


def test_from_besetzung_and_zuschlaege(given, small_output, tmp_path):
    """The Korrekturfaktor of a Jahresausgleich is 1, which is what is taken, with a note, if it is not given."""
    folder = given(TOTALS[:-1], ["besetzung", "zuschlaege", "kenngroessen", "risikopool"], "parquet")
    values = pq.read_table(folder / "kenngroessen.parquet")
    pq.write_table(values.filter(pc.field("name") != "zuweisungsfaktor_laokg"), folder / "kenngroessen.parquet")
    done = run(folder, tmp_path / "output")
    assert payments(tmp_path / "output") == payments(small_output)
    assert re.findall(r"(\w+) is not given and taken as 1", done.stdout) == ["zuweisungsfaktor_laokg"]


def test_from_persons_and_weights(given, small_output, tmp_path):
    folder = given([*TOTALS, *CLASSIFICATION, *PERSONS, "sa703", "sa701"], ["gewichtungsfaktoren", "blg_zuschlaege"])
    run(folder, tmp_path / "output")
    assert payments(tmp_path / "output") == payments(small_output)


@pytest.mark.parametrize(
    ("krankengeld", "cause"),
    [(False, "give a Risikomenge of 0 or less (VB R.5.a)"), (True, "no day with entitlement has a weight above 0")],
)
def test_weights_of_zero_are_refused(given, tmp_path, krankengeld, cause):
    folder = given(TOTALS, ["besetzung", "gewichtungsfaktoren", "risikopool", "blg_zuschlaege"])
    rewrite(
        folder / "gewichtungsfaktoren.csv",
        lambda rows: [r | {"gewichtungsfaktor": int(("KAGG" in r["risikogruppe"]) != krankengeld)} for r in rows],
    )
    done = morbirsa("check", "--input", folder, "--year", 2021)
    assert (done.returncode, cause in done.stderr) == (2, True), done.stderr


def test_what_a_skipped_stage_feeds_is_never_taken_as_zero(given, tmp_path):
    folder = given(TOTALS, ["besetzung", "gewichtungsfaktoren"])
    rewrite(folder / "besetzung.csv", lambda rows: [*rows, rows[0] | {"risikogruppe": "AGG0041"}])
    done = morbirsa("run", "--input", folder, "--output", tmp_path / "output", "--year", 2021)
    assert done.returncode == 2
    for cause in ("table risikopool is missing", "table blg_zuschlaege is missing", "AGG0041, which is no group"):
        assert cause in done.stderr


def test_missing_weights_and_blg_days_are_named(given, tmp_path):
    folder = given(TOTALS, ["besetzung", "gewichtungsfaktoren", "risikopool", "blg_zuschlaege"])
    rewrite(folder / "besetzung.csv", lambda rows: [row for row in rows if row["risikogruppe"] != "BLG0005"])
    rewrite(folder / "gewichtungsfaktoren.csv", lambda rows: [row for row in rows if row["risikogruppe"] != "AGG0010"])
    done = morbirsa("run", "--input", folder, "--output", tmp_path / "output", "--year", 2021)
    assert done.returncode == 2
    assert "gewichtungsfaktoren has no value for AGG0010" in done.stderr
    assert "days in BLG but" in done.stderr


def test_one_kasse_with_the_published_values(given, small_input, small_output, tmp_path):
    own = ["sa703", "sa701", "kassen", "kj1", "sa821"]
    folder = given([*CLASSIFICATION, *PERSONS, *own], ["zuschlaege", "kenngroessen"])
    master = read_csv(folder / "sa100.csv")
    merged = {row["nachfolger"] for row in read_csv(small_input / "fusionen.csv")}
    merged |= {row["betriebsnummer"] for row in read_csv(small_input / "fusionen.csv")}
    kasse = next(k for k, _ in Counter(row["betriebsnummer"] for row in master).most_common() if k not in merged)
    insured = {r["pseudonym"] for r in master if (r["betriebsnummer"], r["berichtsjahr"]) == (kasse, "2021")}

    def is_own(row):
        return row["pseudonym"] in insured if row.get("berichtsjahr") == "2020" else row["betriebsnummer"] == kasse

    for name in PERSONS + own:
        rewrite(folder / f"{name}.csv", lambda rows: [row for row in rows if is_own(row)])
    done = run(folder, tmp_path / "output")
    assert payments(tmp_path / "output") == {k: v for k, v in payments(small_output).items() if k[1] == kasse}

    newborn = {row["pseudonym"] for row in master if row["geburtsjahr"] == "2021"}
    lacking = insured - newborn - {row["pseudonym"] for row in master if row["berichtsjahr"] == "2020"}
    assert f"without a prior year ({len(lacking)})" in done.stdout


def test_a_new_year_from_rule_rows(small_input, small_output, tmp_path):
    """2025 and 2024 have the calendars of 2021 and 2020, so the same input four years on pays the same."""
    folder = copy_of(small_input, tmp_path / "input")

    def later(row):
        dated = ("berichtsjahr", "geburtsjahr", "verordnungsdatum", "entlassungsmonat", "datum")
        return row | {k: f"{int(v[:4]) + 4}{v[4:]}" for k, v in row.items() if k in dated and v}

    for file in folder.iterdir():
        rewrite(file, lambda rows: [later(row) for row in rows])
    (tmp_path / "rules").mkdir()
    write_csv(tmp_path / "rules/regeln.csv", [{"name": "regeln_wie", "von": 2025, "bis": 2025, "wert": 2021}])
    done = run(folder, tmp_path / "output", "--rules", tmp_path / "rules", year=2025)
    assert payments(tmp_path / "output") == payments(small_output)
    assert "Own rule: regeln regeln_wie = 2021" in done.stdout
    overrides = json.loads((tmp_path / "output/run.json").read_text())["rule_overrides"]
    assert [(row["name"], row["wert"]) for row in overrides] == [("regeln_wie", "2021")]


def test_a_rule_row_names_another_reference_decile(what_if):
    zero = {row["risikogruppe"] for row in table(what_if / "output", "zuschlaege") if row["gewichtungsfaktor"] == 0}
    assert {group for group in zero if group.startswith(("RGG01", "RGG02"))} == {"RGG0105", "RGG0201"}
