"""morbirsa as a package of a user's project: a plain profile, four threads, and the user's own tables and models."""

import json
import re
from decimal import Decimal

import duckdb
import pytest
from helpers.dbt_user import Project, restored
from helpers.support import ROOT, morbirsa, payments, table

USER_FILES = {
    "dbt_project.yml": """
name: eigenes
profile: eigenes
vars: {input_schema: eingabe, input_refs: {kassen: kassen, sa600: ambulant}, lauf: all, roles: 3}
models: {eigenes: {+materialized: table}}
""",
    "profiles.yml": """
eigenes:
  target: dev
  outputs: {dev: {type: duckdb, path: lager.duckdb, threads: 4, config_options: {disabled_optimizers: top_n}}}
""",
    "packages.yml": f"packages: [{{local: {json.dumps(str(ROOT))}}}]",
    # The names of the source, of the macro and of the first three models are also morbirsa's.
    "models/quellen.yml": "sources: [{name: eingabe, tables: [{name: krankenkassen}, {name: diagnosen}, {name: kj1}]}]",
    "macros/eingabe.sql": "{% macro eingabe(name) %}{{ source('eingabe', name) }}{% endmacro %}",
    "models/kassen.sql": "select * from {{ eingabe('krankenkassen') }}",
    "models/laeufe.sql": "select faktor(2, {{ var('roles') }}) as wert",  # one letter from our var `rules`
    "seeds/regeln.csv": "regel\nmeine\n",
    "models/ambulant.sql": "{{ config(materialized='view') }} select * from {{ eingabe('diagnosen') }}",
    "models/summen.sql": """
{{ config(post_hook="comment on table {{ this }} is 'meine'") }}
select lauf, sum(betrag) as betrag, '{{ ref("kassen") }}' as verweis, current_setting('disabled_optimizers') as aus
from {{ ref('morbirsa', 'zuweisungen') }} group by all
""",
}
USERS_OWN = """
    select database_name, schema_name, table_name, sql from duckdb_tables()
    union all select database_name, schema_name, view_name, sql from duckdb_views()
    union all select database_name, schema_name, function_name, macro_definition from duckdb_functions()
    where not internal
    union all select database_name, schema_name, type_name, null from duckdb_types() where not internal
"""
OUR_SCHEMAS = {"main_morbirsa", "main_morbirsa_eingabe", "rsa_fn"}


def users_own(project):
    found = {(schema, name): sql for _, schema, name, sql in project.query(USERS_OWN) if schema not in OUR_SCHEMAS}
    with duckdb.connect(project.database) as con:
        for (schema, name), sql in found.items():
            if schema == "eingabe":
                found[schema, name] = sql, con.execute(f"from eingabe.{name} order by all").fetchall()
    return found


@pytest.fixture(scope="module")
def built(all_laeufe, tmp_path_factory):
    folder = tmp_path_factory.mktemp("package") / "project"
    project = Project(folder, folder / "lager.duckdb")
    for path, text in USER_FILES.items():
        project.edit(path, text)
    with duckdb.connect(project.database) as con:
        con.execute("create schema eingabe; create macro faktor(a, b) as a * b; create table zuweisungen as select 1")
        for file in (all_laeufe / "input").glob("*.csv"):
            name = {"kassen": "krankenkassen", "sa600": "diagnosen"}.get(file.stem, file.stem)
            # Numbers as DuckDB guesses them; the single values have more digits than a double holds.
            exact = "wert" in file.read_text(encoding="utf-8").partition("\n")[0]
            con.execute(f"create table eingabe.{name} as from read_csv(?, all_varchar = {exact})", [str(file)])
    project.before = users_own(project)
    project.succeeds("deps")
    project.unit_tests = project.succeeds("test", "--select", "test_type:unit")
    project.first = project.succeeds("build", "--exclude-resource-type=unit_test", "--write-json")
    project.manifest = project.artifact("manifest")
    return project


@pytest.fixture
def project(built):
    manifest = built._manifest
    with restored(built.folder):
        yield built
    built._manifest = manifest


def test_all_unit_tests_pass_before_any_build(built):
    assert len(built.unit_tests.having("pass")) == len(built.manifest["unit_tests"]) > 100


def test_every_result_table_is_that_of_a_run_on_files(built, all_laeufe):
    names = [file.stem for file in (all_laeufe / "output").glob("*.parquet")]
    with duckdb.connect(built.database, read_only=True) as con:
        found = {
            name: con.sql(f"from main_morbirsa.{name} order by all").to_arrow_table().to_pylist() for name in names
        }
    assert len(names) > 30
    assert found == {name: table(all_laeufe / "output", name) for name in names}


def test_nothing_of_the_users_is_written_or_dropped_and_no_file_appears(built):
    after = users_own(built)
    assert {key: after[key] for key in built.before} == built.before
    own_nodes = {"kassen", "laeufe", "regeln", "ambulant", "summen"}
    assert after.keys() - built.before.keys() == {("main", name) for name in own_nodes}
    of_dbt = {"dbt_packages", "package-lock.yml", "target", "logs", ".user.yml", "lager.duckdb"}
    assert {path.name for path in built.folder.iterdir()} - of_dbt == {path.split("/")[0] for path in USER_FILES}


def test_the_users_own_models_behave_as_without_the_package(built, all_laeufe):
    paid = sum(amount for key, amount in payments(all_laeufe / "output").items() if key[0] == "JA")
    assert built.query("select betrag, verweis from summen where lauf = 'JA'") == [(paid, '"lager"."main"."kassen"')]
    assert built.query("select distinct aus from summen") == [("top_n",)]
    assert built.query("select comment from duckdb_tables() where table_name = 'summen'") == [("meine",)]
    assert built.query("select wert, regel from main.laeufe, main.regeln") == [(6, "meine")]
    assert "WARNING" not in built.parse_log and "Deprecat" not in built.first.log


def test_dbt_knows_the_models_that_supply_input_and_no_other_of_the_users(built):
    ours = {name: node for name, node in built.manifest["nodes"].items() if node["package_name"] == "morbirsa"}
    edges = {(parent, name) for name in ours for parent in built.manifest["parent_map"][name] if ".eigenes." in parent}
    assert edges == {(f"model.eigenes.{name}", "model.morbirsa.lieferungen") for name in ("kassen", "ambulant")}
    assert {node["schema"] for node in ours.values() if node["resource_type"] in ("model", "seed")} == {"main_morbirsa"}


def test_with_output_the_files_are_written_and_every_command_reads_them(project, all_laeufe, tmp_path):
    output = tmp_path / "output"
    assert "--select ausgabe+" in project.dbt("build", "--select", "ergebnisdateien", output=output).log
    project.succeeds("build", "--select", "ausgabe+", output=output)
    assert morbirsa("diff", output, all_laeufe / "output").returncode == 0
    assert morbirsa("verify", output).returncode == 0
    pseudonym = table(output, "hmg_zuordnung")[-1]["pseudonym"]
    for subject in ([pseudonym], ["--kasse", "00900001"]):
        here, there = (
            json.loads(morbirsa("explain", "--output", each, *subject, "--json").stdout)
            for each in (output, all_laeufe / "output")
        )
        unchecked = [note for note in here["hinweise"] if note.startswith("INPUT NOT CHECKED")]
        assert bool(unchecked) == (subject == [pseudonym])
        assert here == there | {"hinweise": there["hinweise"] + unchecked}
    assert morbirsa("bescheid", "--output", output, "--to", tmp_path / "bescheide", "--lauf", "JA").returncode == 0


def test_the_reference_year_is_no_part_of_the_users_project(project):
    assert [name for name in project.manifest["nodes"] if "referenz_" in name or "reproduktion" in name] == []
    done = project.dbt("run", "--select", "+summen", reproduce=True)
    assert (done.ok, done.having("success"), "--project-dir dbt_packages/morbirsa" in done.log) == (False, set(), True)


def test_results_are_pinned_as_the_manual_says(project, monkeypatch):
    export, test = re.findall(r"```sql\n(.*?)```", (ROOT / "docs/reproducing.md").read_text("utf-8"), re.DOTALL)
    monkeypatch.chdir(project.folder)
    project.query(export)
    project.edit("tests/unveraendert.sql", test)
    pinned = ["build", "--select", "soll_zuschlaege", "soll_zuweisungen", "unveraendert"]
    assert project.succeeds(*pinned).having("pass") == {"unveraendert"}
    project.query("update main_morbirsa.zuweisungen set betrag = betrag + 0.01 where position = 'hmg' and lauf = 'JA'")
    assert "stage 09_zuweisungen, table zuweisungen. JA 00900001 hmg should be" in project.dbt(*pinned).log


@pytest.mark.parametrize(
    "change",
    [
        "update eingabe.sa821 set mitglieder = mitglieder + 1 where monat = 3",
        "update eingabe.diagnosen set quartal = 5 - quartal",
        "alter table eingabe.sa701 rename column air to luft",
        "drop table eingabe.hmg_basis",
        "create table eingabe.regeln as select 'risikopool_quote' as name, 2021 as von, 2021 as bis, 0.6 as wert",
    ],
)
def test_a_partial_build_notices_changed_tables(project, change):
    project.query(change)
    done = project.dbt("run", "--select", "zuweisungen+")
    assert (done.ok, "--select lieferungen+" in done.log) == (False, True)


def test_stale_tables_hold_back_only_those_of_the_users_models_that_read_them(project):
    project.query("update eingabe.sa821 set mitglieder = 1")
    assert "--select lieferungen+" in project.dbt("run", "--select", "summen").log
    project.succeeds("run", "--select", "eigenes.laeufe")


def test_a_partial_build_may_not_skip_what_lies_between_the_users_model_and_ours(project):
    project.succeeds("run", "--select", "zuweisungen", "summen")
    assert "--select lieferungen+" in project.dbt("run", "--select", "ambulant", "zuweisungen").log


def test_a_change_to_a_users_model_rebuilds_only_what_reads_its_table(project):
    project.query("insert into eingabe.diagnosen from eingabe.diagnosen limit 1")
    done = project.succeeds("run", "--select", "ambulant+,+hmg")
    assert done.kept & {"personen", "verordnungen", "diagnosen", "hmg"} == {"personen", "verordnungen"}


def test_tables_get_the_checks_that_files_get(project):
    project.query(
        "update eingabe.kj1 set betriebsnummer = '76543210' where rowid = (select max(rowid) from eingabe.kj1)"
    )
    done = project.dbt("run", "--select", "+freigabe_eingabe")
    assert done.having("error") == {"freigabe_eingabe"}
    assert "column betriebsnummer: kj1 names the Kasse 76543210, which is not in the table kassen" in done.log
    project.query("update eingabe.diagnosen set quartal = 7 where rowid = 2")
    done = project.dbt("run", "--select", "+lieferungen")
    assert "main.ambulant, row 3, column quartal, value '7': expected a whole number from 1 to 4" in done.log
    assert project.query("select sum(betrag) from main_morbirsa.zuweisungen")[0][0] > Decimal(0)


def test_without_input_it_stops_and_makes_up_no_data(project):
    project.edit("dbt_project.yml", lambda text: text.replace("vars:", "# vars:"))
    before = project.query("from main_morbirsa_eingabe.kj1 order by all")
    done = project.dbt("build", "--select", "+lieferungen")
    assert (done.ok, "morbirsa has no input" in done.log) == (False, True)
    assert project.query("from main_morbirsa_eingabe.kj1 order by all") == before
    assert not (project.folder / "demo").exists()


def test_configs_that_reach_our_nodes_are_named_and_a_failed_hook_builds_nothing(project):
    own = USER_FILES["dbt_project.yml"].replace("{eigenes: {+materialized: table}}", "{+materialized: view}")
    project.edit("dbt_project.yml", own + "seeds: {+delimiter: ';'}")
    hook = """select {{ "error('no')" if var("kaputt", false) else 1 }}"""
    project.edit("dbt_packages/anderes/dbt_project.yml", f"name: anderes\non-run-start: {json.dumps(hook)}")
    done = project.dbt("build", "--select", "+regel")
    assert (done.ok, done.having("success")) == (False, set())
    assert all(line in done.log for line in ('+delimiter: ";" for our seeds', "+materialized: view for our models"))
    done = project.dbt("run", "--select", "einstellungen", "zuweisungen", kaputt=True)
    assert (done.having("success"), "dbt has skipped ours" in done.log) == ({"morbirsa-on-run-end-0"}, True), done.log


def test_a_schema_macro_that_would_put_our_tables_over_the_users_stops_the_build(project):
    project.edit("macros/schema.sql", "{% macro generate_schema_name(name, node) %}{{ target.schema }}{% endmacro %}")
    for name in ("kassen", "laeufe"):  # dbt itself would refuse two models of one name in one schema
        project.edit(f"models/{name}.sql", f"{{{{ config(alias='mein_{name}') }}}} select 1")
    (project.folder / "seeds/regeln.csv").unlink()
    before = users_own(project)
    done = project.dbt("run", "--select", "+einstellungen")
    assert (done.ok, "did not write" in done.log, '"lager"."main"."zuweisungen"' in done.log) == (False, True, True)
    done = project.dbt("run", "--select", "+einstellungen", input_schema="MAIN")
    assert (done.ok, "input_schema is only read" in done.log) == (False, True)
    assert users_own(project) == before
