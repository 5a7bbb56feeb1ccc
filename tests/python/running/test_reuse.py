"""`--reuse` gives exactly the tables of a full run, and misses no change."""

import json
import shutil

import duckdb
import pytest
from helpers.input_folder import PERSON, SA600, Folder
from helpers.support import ROOT, copy_of, morbirsa, rewrite, run, tables

from morbirsa import build, code, reuse
from morbirsa.digest import sha256
from morbirsa.inputs import load

GROUPING = {"personen", "versicherte", "diagnosen", "verordnungen", "hmg", "besetzung_teile"}


def origin(output):
    return json.loads((output / "run.json").read_text())["build"]


def files(folder):
    return {file: (sha256(file), file.stat().st_mtime_ns) for file in folder.rglob("*") if file.is_file()}


@pytest.fixture(scope="module")
def reused(small_input, small_output, what_if, tmp_path_factory):
    """A run with another Risikopool threshold."""
    base = tmp_path_factory.mktemp("reuse")
    earlier = shutil.copytree(small_output, base / "earlier")
    before = files(earlier)
    rules = copy_of(what_if / "rules", base / "rules", only=["regeln"])
    done = run(small_input, base / "output", "--rules", rules, "--reuse", earlier, dbt=True)
    assert files(earlier) == before
    return base, done.stdout


def test_another_threshold_keeps_the_grouping_and_gives_the_tables_of_a_full_run(reused, small_input, small_output):
    base, printed = reused
    assert set(origin(base / "output")["reused"]) >= GROUPING | {"ausgaben_brutto"}
    assert "Diagnoses and prescriptions: all tables" in printed
    run(small_input, base / "full", "--rules", base / "rules")
    assert tables(base / "output") == tables(base / "full") != tables(small_output)


def test_a_reused_result_is_reused_in_place_for_other_diagnoses_and_groups(reused, small_input, what_if, tmp_path):
    given, output = copy_of(small_input, tmp_path / "input"), shutil.copytree(reused[0] / "output", tmp_path / "output")
    rewrite(given / "sa600.csv", lambda rows: [row for row in rows if not row["pseudonym"].startswith("A")])
    run(given, tmp_path / "full", "--rules", what_if / "rules")
    run(given, output, "--rules", what_if / "rules", "--reuse", output, dbt=True)
    assert tables(output) == tables(tmp_path / "full") != tables(what_if / "output")
    assert {"personen", "verordnungen"} <= GROUPING & set(origin(output)["reused"]) <= GROUPING - {"diagnosen", "hmg"}
    assert morbirsa("verify", output).returncode == 0
    with duckdb.connect(output / "morbirsa.duckdb", read_only=True) as con:
        assert con.sql("from morbirsa_baustand where stand is null or im_bau").fetchall() == []


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    return build.parsed(tmp_path_factory.mktemp("parse"), code.checksum(build.PROJECT))


@pytest.mark.parametrize(
    "changed",
    ["models/05_morbiditaet/hmg.sql", "macros/funktionen/rechenregeln.sql", "seeds/regeln.csv", "dbt_project.yml"],
)
def test_any_changed_file_of_the_project_is_other_code(tmp_path, changed):
    for name in ("macros", "models", "profiles", "seeds", "tests/data"):
        shutil.copytree(ROOT / name, tmp_path / name)
    shutil.copy(ROOT / "dbt_project.yml", tmp_path)
    assert code.checksum(tmp_path) == code.checksum(ROOT)
    with (tmp_path / changed).open("a") as file:
        file.write("\n")
    assert code.checksum(tmp_path) != code.checksum(ROOT)


@pytest.mark.parametrize("library", ["morbirsa", "duckdb", "scipy"])
def test_another_version_is_other_code(monkeypatch, library):
    before, version = code.checksum(ROOT), code.version
    monkeypatch.setattr(code, "version", lambda name: "99" if name == library else version(name))
    assert code.checksum(ROOT) != before


def test_nothing_is_taken_from_other_code_or_a_changed_database(small_output, tmp_path):
    earlier, ours = shutil.copytree(small_output, tmp_path / "earlier"), origin(small_output)["code"]
    assert "other code" in reuse.obstacle(earlier, "other", tmp_path)
    with duckdb.connect(earlier / "morbirsa.duckdb") as con:
        con.execute("delete from hmg where person_id = 7")
    assert "has changed since the run" in reuse.obstacle(earlier, ours, tmp_path)
    assert not (tmp_path / "morbirsa.duckdb").exists()


@pytest.mark.parametrize(
    ("name", "text", "icd"),
    [
        ("notes.md", "", "as loaded"),
        ("sa600.csv", f"{SA600}\n{PERSON},1,B10,G\n", "B10"),
        ("mapping.toml", "[sa600.values.icd]\nA10 = 'C10'\n", "C10"),
    ],
)
def test_a_table_is_read_again_if_its_file_or_its_mapping_has_changed(tmp_path, name, text, icd):
    folder = Folder(tmp_path)
    folder.write("sa600.csv", f"{SA600}\n{PERSON},1,A10,G\n")
    earlier = folder.load()
    folder.con.execute("update eingabe.sa600 set icd = 'as loaded'")
    folder.write(name, text)
    load(folder.con, folder.path, tmp_path / "work", earlier=earlier)
    assert folder.con.sql("select icd from eingabe.sa600").fetchall() == [(icd,)]


def test_the_parsed_project_is_kept_for_its_code_alone(manifest, tmp_path, monkeypatch):
    monkeypatch.setattr(code, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    parsed = []

    def nodes(checksum):
        return set(code.manifest(ROOT, checksum, lambda: parsed.append(checksum) or manifest).nodes)

    assert nodes("a") == nodes("a") == nodes("b") == set(manifest.nodes)
    [file] = (tmp_path / "cache").iterdir()
    file.write_bytes(file.read_bytes()[:-5])
    nodes("b")
    assert parsed == ["a", "b", "b"]
