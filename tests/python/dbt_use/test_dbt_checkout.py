"""The checkout under dbt's own commands: whole and partial builds, `dbt run` and `dbt retry`."""

import json
import os
import re
import shutil
from pathlib import Path

import duckdb
import pytest
from helpers.builds import THRESHOLD
from helpers.dbt_user import Project, copy_checkout, restored
from helpers.plans import drops_decimals, models_by_fault, overflows_below_a_trillion
from helpers.support import copy_of, morbirsa, read_csv, rewrite, run, table, tables, write_csv

NO_UNIT_TESTS = "--exclude-resource-type=unit_test"
GROUPING = {"lieferperioden", "personen", "stammsaetze_fusioniert", "versicherte", "diagnosen", "verordnungen", "hmg"}


def files(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file() and file.suffix != ".duckdb"}


def advised(done):
    assert (done.ok, done.having("success", "pass")) == (False, set()), done.log
    return re.search(r"--select (.*)", done.log)[1].split()


@pytest.fixture(scope="module")
def built(small_input, small_output, what_if, tmp_path_factory):
    """A copy of the checkout, built with other rules over a result folder of `morbirsa run`: a part, then as advised.

    The folder also holds a file of the user's.
    """
    base = tmp_path_factory.mktemp("checkout")
    folder, output = copy_of(small_input, base / "input"), shutil.copytree(small_output, base / "output")
    (output / "notes.txt").write_text("mine")
    variables = {"input": folder, "output": output, "rules": what_if / "rules", "threads": 1}
    project = Project(copy_checkout(base / "project"), output / "morbirsa.duckdb", **variables)
    project.input, project.output = folder, output
    project.succeeds("build", "--select", "+regel", NO_UNIT_TESTS)
    project.half_way = morbirsa("explain", "--output", output, "--kasse", "00900001")
    project.advice = advised(project.dbt("run", "--select", "zuweisungen+"))
    project.first = project.succeeds("build", "--select", *project.advice, NO_UNIT_TESTS, "--write-json")
    project.faults = models_by_fault(project.database, project.folder / "target/compiled")
    return project


@pytest.fixture
def project(built):
    manifest = built._manifest
    with restored(built.input, built.output, built.folder):
        yield built
    built._manifest = manifest


def test_the_advice_is_enough_to_get_the_tables_of_morbirsa_run(built, what_if):
    assert ("Build it again" in built.half_way.stderr, "einstellungen+" in built.advice) == (True, False)
    assert tables(built.output) == tables(what_if / "output")
    assert "20000" in [row["wert"] for row in json.loads((built.output / "run.json").read_text())["rule_overrides"]]
    assert (built.output / "notes.txt").read_text() == "mine"
    assert morbirsa("verify", built.output).returncode == 0


def test_no_model_drops_decimals(built):
    assert built.faults[drops_decimals] == []


def test_every_product_but_that_of_rates_per_insured_holds_the_whole_fund(built):
    assert built.faults[overflows_below_a_trillion] == ["grundlagenbescheide"]


def test_dbt_warns_of_nothing_but_the_findings_in_the_data(built):
    assert not re.search("warning|deprecat", built.parse_log, re.IGNORECASE)
    assert any(row["warnung"] for row in table(built.output, "datenqualitaet"))
    assert built.first.having("warn") == {"warnungen_in_datenqualitaet"}
    assert "morbirsa: input warning: regression (JA): fewer than 100 insured per regressor" in built.first.log


def test_the_views_work_in_a_database_attached_under_another_name(built):
    with duckdb.connect() as con:
        con.execute(f"attach '{built.database}' as frueher (read_only)")
        assert con.sql("from frueher.hmg_zuordnung order by all").to_arrow_table().to_pylist() == table(
            built.output, "hmg_zuordnung"
        )
        assert con.sql("from frueher.auffaellige_zeilen").fetchall()


def test_unit_tests_run_before_any_build(built, tmp_path):
    """Those of one stage; test_dbt_package.py runs them all."""
    done = built.succeeds("test", "--select", "test_type:unit,tag:zuweisungen", output=tmp_path)
    assert len(done.having("pass")) >= 5


def test_a_partial_build_on_unchanged_settings_goes_through(project):
    before = tables(project.output)
    os.utime(project.input / "kj1.csv")
    project.succeeds("build", "--select", "1+kassen", NO_UNIT_TESTS)
    done = project.succeeds("build", "--select", "zuweisungen+", NO_UNIT_TESTS)
    assert "ergebnisdateien" in done.having("success")
    assert tables(project.output) == before
    assert morbirsa("verify", project.output).returncode == 0


def test_the_grouping_is_kept_for_a_variant_and_a_merkmal_but_not_for_another_hierarchy_or_macro(project):
    def built_again():
        return GROUPING - project.succeeds("run", "--select", "lieferungen+,+hmg_zuordnung", "--write-json").kept

    someone = table(project.output, "hmg_zuordnung")[0]["pseudonym"]
    (project.input / "varianten.csv").write_text("variante,aktion,wert\nalle_hmg,ohne,ausschluss\n")
    (project.input / "merkmale.csv").write_text(f"berichtsjahr,pseudonym,merkmal,auspraegung\n2021,{someone},tarif,a\n")
    assert built_again() == set()
    rewrite(project.input / "hierarchie.csv", lambda rows: rows[1:])
    assert built_again() == {"hmg"}
    project.edit(ROUNDINGS, lambda text: text.replace("(28, 12)", "(28, 11)"))
    assert built_again() == GROUPING


def same_size_and_time(project):
    file = project.input / "sa821.csv"
    status = file.stat()
    file.write_bytes(re.sub(rb"\d(?=\s*\Z)", lambda digit: b"2" if digit[0] == b"1" else b"1", file.read_bytes()))
    os.utime(file, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert file.stat().st_size == status.st_size


def other_rules(project):
    (project.folder / "rules").mkdir()
    (project.folder / "rules/regeln.csv").write_text(THRESHOLD)
    return {"rules": project.folder / "rules"}


ROUNDINGS = "macros/funktionen/rechenregeln.sql"
CHANGES = {
    "year": (lambda _: {"year": 2016}, "einstellungen+"),
    "lauf": (lambda _: {"lauf": "KG"}, "einstellungen+"),
    "rules folder": (other_rules, "einstellungen+"),
    "new rule file": (lambda p: (p.input / "regeln.csv").write_text(THRESHOLD) and None, "lieferungen+"),
    "new mapping": (lambda p: (p.input / "mapping.toml").write_text("\n") and None, "lieferungen+"),
    "changed file": (same_size_and_time, "lieferungen+"),
    "removed file": (lambda p: (p.input / "hmg_basis.csv").unlink(), "lieferungen+"),
    "macro": (lambda p: p.edit(ROUNDINGS, lambda text: text.replace("(28, 12)", "(28, 11)")), "lieferungen+"),
    "seed": (lambda p: p.edit("seeds/regeln.csv", lambda text: text.replace(",100000,", ",200000,")), "regeln+"),
    "type": (lambda p: p.edit("seeds/seeds.yml", lambda text: text.replace("(30,12)", "(30,2)", 1)), "regeln+"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_partial_build_on_stale_tables_stops_and_says_what_to_select(project, change):
    before, (make, selection) = files(project.output), CHANGES[change]
    variables = make(project) or {}
    assert advised(project.dbt("build", "--select", "zuweisungen+", **variables)) == [selection]
    assert files(project.output) == before
    assert morbirsa("explain", "--output", project.output, "--kasse", "00900001").returncode == 0


def test_a_partial_build_sees_the_python_package_and_its_libraries(project):
    [(listed,)] = project.query("select distinct programm from lieferungen")
    assert {"solver.py", f"duckdb-{duckdb.__version__}.dist-info"} <= {part for f in listed for part in Path(f).parts}
    project.query("update lieferungen set programm = list_filter(programm, lambda file: 'solver.py' not in file)")
    assert advised(project.dbt("build", "--select", "zuweisungen+")) == ["lieferungen+"]


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"inptu": "DIR"}, "`inptu` looks like a misspelt `input`"),
        ({"input": "DIR", "yaer": 2024}, "`yaer` looks like a misspelt `year`"),
        ({"input": "DIR", "variant": "x"}, "`variant` looks like a misspelt `variante`"),
        ({}, "morbirsa has no input"),
    ],
)
def test_the_demo_or_a_default_never_takes_the_place_of_what_was_meant(project, monkeypatch, variables, message):
    before = files(project.output), project.query("from einstellungen")
    monkeypatch.setattr(project, "variables", {"output": project.output})
    done = project.dbt("build", NO_UNIT_TESTS, **variables)
    assert (done.ok, message in done.log) == (False, True), done.log
    assert (files(project.output), project.query("from einstellungen")) == before


def test_what_a_killed_build_was_working_on_counts_as_not_built(project):
    project.query("update morbirsa_baustand set im_bau = true where knoten = 'model.morbirsa.zuschlaege'")
    assert morbirsa("verify", project.output).returncode == 1
    assert advised(project.dbt("build", "--select", "zuweisungen+")) == ["zuschlaege+"]


def test_a_retry_is_checked_and_recorded_like_any_partial_build(project):
    before, kj1 = tables(project.output), (project.input / "kj1.csv").read_bytes()
    project.query("update zuweisungen set betrag = betrag + 5 where position = 'hmg'")
    assert project.dbt("run", "--select", "ergebnisdateien", "--write-json").having("error") == {"ergebnisdateien"}
    project.query("update zuweisungen set betrag = betrag - 5 where position = 'hmg'")
    (project.input / "kj1.csv").write_bytes(kj1 + b"\n")
    assert advised(project.dbt("retry")) == ["lieferungen+"]
    (project.input / "kj1.csv").write_bytes(kj1)
    project.query("update morbirsa_baustand set im_bau = true where knoten = 'model.morbirsa.zuschlaege'")
    assert "the last build was cut short" in project.dbt("retry").log
    project.query("update morbirsa_baustand set im_bau = false")
    assert "ergebnisdateien" in project.succeeds("retry").having("success")
    assert (tables(project.output), morbirsa("verify", project.output).returncode) == (before, 0)
    assert project.query("from morbirsa_baustand where ausstehend") == []


def test_a_partial_build_takes_no_table_from_another_build(project):
    state = ["--defer", "--state", project.folder / "state"]
    state[-1].mkdir()
    shutil.copy(project.folder / "target/manifest.json", state[-1])
    done = project.dbt("run", "--select", "zuweisungen", "--favor-state", *state)
    assert (done.ok, "--favor-state would read tables of another build" in done.log) == (False, True)
    project.query("drop view leistungsposten")
    assert advised(project.dbt("run", "--select", "zuweisungen", *state)) == ["leistungsposten+"]


def test_broken_identities_publish_nothing_whichever_command_runs(project):
    before = files(project.output)
    too_much = "select * replace ((betrag + 0.25)::decimal(18, 2) as betrag) from (\n{}\n)"
    project.edit(project.model("zuweisungen"), too_much.format)
    broken = {"blg_summe_null", "krankengeld_summe_kj1", "zuweisungen_summe_fonds"}
    done = project.dbt("run", "--select", "zuweisungen+")
    assert (done.having("error"), ", ".join(sorted(broken)) in done.log) == ({"ergebnisdateien"}, True)
    done = project.dbt("build", "--select", "tag:ergebnisse", NO_UNIT_TESTS)
    assert (done.having("fail"), done.statuses["ergebnisdateien"]) == (broken, "skipped")
    assert files(project.output) == before
    assert morbirsa("verify", project.output).returncode == 1


def test_an_amount_changed_in_the_database_is_not_published(project):
    before = files(project.output)
    project.query("update zuweisungen set betrag = betrag + 5 where position = 'hmg'")
    done = project.dbt("run", "--select", "ergebnisdateien")
    assert (done.ok, "zuweisungen_summe_fonds" in done.log, files(project.output)) == (False, True, before)


def test_a_build_without_rows_publishes_nothing_and_is_no_base_for_another(project):
    before = files(project.output)
    project.succeeds("run", "--empty")
    assert files(project.output) == before
    assert advised(project.dbt("build", "--select", "zuweisungen+")) == ["einstellungen+"]
    assert morbirsa("verify", project.output).returncode == 1


def test_a_refused_build_keeps_the_result_files_and_the_mended_one_the_persons(project, what_if, tmp_path):
    before, [first, *others] = files(project.output), read_csv(project.input / "kj1.csv")

    def refusal_and_bescheid(**change):
        write_csv(project.input / "kj1.csv", [first | change, *others])
        done = project.dbt("build", "--fail-fast", NO_UNIT_TESTS)
        assert (done.ok, files(project.output)) == (False, before)
        return done.log, morbirsa("bescheid", "--output", project.output, "--to", project.folder / "bescheide")

    message, bescheid = refusal_and_bescheid(ausland="viel")
    assert ("kj1.csv, row 2, column ausland" in message, bescheid.returncode) == (True, 0)
    message, bescheid = refusal_and_bescheid(betriebsnummer="76543210")
    assert ("kj1.csv, row 2, column betriebsnummer" in message, bescheid.returncode) == (True, 2)
    assert "a later `dbt build` refused" in bescheid.stderr

    write_csv(project.input / "kj1.csv", [first | {"verwaltung": float(first["verwaltung"]) + 5000}, *others])
    project.query("comment on table eingabe._sa600_zeilen is 'not read again'")
    done = project.succeeds("build", "--select", "lieferungen+", NO_UNIT_TESTS)
    assert done.kept >= GROUPING | {"besetzung_teile", "ausgaben_brutto", "kreuzprodukte", "normalgleichungen"}
    assert project.query("select count(*) from duckdb_tables() where comment = 'not read again'") == [(1,)]
    run(project.input, tmp_path, "--rules", what_if / "rules")
    assert tables(project.output) == tables(tmp_path) != tables(what_if / "output")
    assert morbirsa("verify", project.output).returncode == 0


def test_a_table_built_in_slices_is_whole_when_a_hook_of_the_users_runs(project):
    before = project.query("from hmg order by all")
    hook = "{{ config(post_hook='create table gesehen as from {{ this }}') }}"
    project.edit(project.model("hmg"), lambda text: f"{text}\n{hook}\n")
    project.succeeds("run", "--select", "hmg", env={"MORBIRSA_SLICE": "700"})
    assert project.query("from gesehen order by all") == before


def test_a_checkout_does_not_replace_tables_that_it_did_not_write(built, tmp_path):
    with duckdb.connect(tmp_path / "morbirsa.duckdb") as con:
        con.execute("create schema eingabe; create table eingabe.sa100 as select 'mine' as pseudonym")
    done = built.dbt("build", input="", output=tmp_path)
    assert (done.ok, 'did not write: "morbirsa"."eingabe"."sa100"' in done.log) == (False, True)
    with duckdb.connect(tmp_path / "morbirsa.duckdb") as con:
        assert con.execute("from eingabe.sa100").fetchall() == [("mine",)]
