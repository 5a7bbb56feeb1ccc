"""The rules of docs/architecture.md, held against what dbt itself knows of the project."""

import ast
import re
import runpy
import tomllib
from graphlib import TopologicalSorter

import duckdb
import pyarrow.parquet as pq
import pytest
from helpers.support import ROOT, read_csv
from packaging.specifiers import SpecifierSet

from morbirsa import build
from morbirsa.code import checksum
from morbirsa.lineage import header

CITATION = re.compile(r"\b(FL \d|VB [A-Z]+\b|ÄB [IVX]+\b|RSA-Kennzahlenbooklet \d{4})|§ \d+[^:]*?\b(RSAV|SGB [IVX]+)\b")
GRAIN = re.compile(r" One row\b")
STAGES = sorted(path.name for path in (ROOT / "models").iterdir() if path.is_dir())
# A module imports only from its own layer and those before it.
LAYERS = (
    "errors project _seeds terminal text progress effort scratch stopping replacing digest code shortcuts queries "
    "_algebra solver _variant_solver _equations regression "
    "inputs synth documents results audit dbt_plugin dbt_models reuse build lineage api commands cli __main__ __init__"
)


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    return build.parsed(tmp_path_factory.mktemp("manifest"), checksum(ROOT))


@pytest.fixture(scope="module")
def models(manifest):
    found = {node.name: node for node in manifest.nodes.values() if node.resource_type == "model"}
    assert len(found) == sum(path.suffix in (".sql", ".py") for path in (ROOT / "models").rglob("*")) > 150
    return found


def stage(model):
    return model.fqn[1]


def parents(model):
    return {name.split(".")[-1] for name in model.depends_on.nodes if name.startswith("model.")}


def code(model):
    return re.sub(r"--.*", "", model.raw_code)


def test_a_model_refers_only_to_its_own_folder_or_an_earlier_one(models):
    assert STAGES == list(build.STAGES) == sorted({stage(model) for model in models.values()})
    backwards = [
        (name, parent)
        for name, model in models.items()
        for parent in parents(model)
        if stage(models[parent]) > stage(model)
    ]
    assert backwards == []


def test_a_stage_knows_the_laeufe_only_through_its_own_small_table(models):
    computing = [model for model in models.values() if "04" <= stage(model) < "12" and "pruefung" not in model.fqn]
    assert [m.name for m in computing if "laeufe" in parents(m) and not m.name.startswith("laeufe_")] == []


def test_bits_and_hashes_stand_only_in_models_that_call_themselves_technique(models):
    packed = re.compile(r"<<|>>|&|\bbit_|\bhash\(")
    law = [model for model in models.values() if ": technique." not in model.description]
    assert [model.name for model in law if packed.search(code(model))] == []


def test_only_the_settings_models_read_vars_and_none_reads_session_state(models):
    assert [name for name, model in models.items() if re.search(r"getvariable|\b(env_)?var\(", code(model))] == []


def test_no_materialization_of_dbt_is_replaced(manifest):
    ours = [macro.name for macro in manifest.macros.values() if macro.package_name == "morbirsa"]
    materializations = {name for name in ours if name.startswith("materialization_")}
    assert materializations == {"materialization_bei_bedarf_duckdb", "materialization_in_scheiben_duckdb"}


def test_input_is_read_only_through_the_macro_that_waits_for_it(manifest, models):
    """`gelesene_knoten` tells by that which models read the table `lieferungen` itself."""
    macros = [m.name for m in manifest.macros.values() if m.package_name == "morbirsa" and "source(" in m.macro_sql]
    assert (macros, [name for name, model in models.items() if "source(" in code(model)]) == (["eingabe"], [])
    counted = {name for name, m in models.items() if [ref.name for ref in m.refs].count("lieferungen") > len(m.sources)}
    assert counted == {name for name, m in models.items() if re.search(r"""ref\(.*['"]lieferungen['"]""", code(m))}


def test_the_table_that_decides_whether_a_model_reads_anyone_is_its_parent(models):
    deciding = {name: m.config.meta["nur_wenn"][0] for name, m in models.items() if "nur_wenn" in m.config.meta}
    assert deciding and [name for name, table in deciding.items() if table not in parents(models[name])] == []


def test_every_model_is_described_with_its_citation_and_grain(models):
    assert [name for name, model in models.items() if not CITATION.match(model.description)] == []
    assert [name for name, model in models.items() if not GRAIN.search(model.description)] == []


def test_a_models_header_begins_as_its_description_does(models):
    def agrees(model):
        return header(model.raw_code, model.language).startswith(GRAIN.split(model.description)[0])

    assert [name for name, model in models.items() if not agrees(model)] == []


def test_every_seed_and_each_of_its_rows_is_cited(manifest):
    seeds = [node for node in manifest.nodes.values() if node.resource_type == "seed"]
    assert len(seeds) == len(list((ROOT / "seeds").glob("*.csv")))
    for seed in seeds:
        assert CITATION.search(seed.description) and GRAIN.search(seed.description), seed.name
        assert [row for row in read_csv(ROOT / seed.original_file_path) if not CITATION.search(row["quelle"])] == []


def test_every_source_column_has_a_type_and_a_meaning(manifest):
    assert len(manifest.sources) >= 55
    for source in manifest.sources.values():
        assert source.description and source.columns, source.name
        assert [c.name for c in source.columns.values() if not (c.data_type and c.description)] == [], source.name


def test_the_columns_that_are_described_exist_and_the_sources_have_their_types(manifest, small_output):
    with duckdb.connect(small_output / "morbirsa.duckdb", read_only=True) as con:

        def built(name):
            return {row[0]: row[1] for row in con.sql(f"describe {name}").fetchall()}

        for source in manifest.sources.values():
            declared = {name: column.data_type.upper().replace(" ", "") for name, column in source.columns.items()}
            assert built(f"eingabe.{source.name}") == declared
        for node in (node for node in manifest.nodes.values() if node.resource_type in ("model", "seed")):
            assert node.columns.keys() <= built(node.name).keys(), node.name


def test_every_result_table_has_an_enforced_contract_with_meanings_and_units(models, small_output):
    results = {name: model for name, model in models.items() if "ergebnistabelle" in model.tags}
    written = {file.stem: pq.read_schema(file).names for file in small_output.glob("*.parquet")}
    assert results.keys() == {*written, "auffaellige_zeilen"}
    assert {name: list(results[name].columns) for name in written} == written
    for name, model in results.items():
        assert model.contract.enforced and model.access == "public", name
        assert [c.name for c in model.columns.values() if not (c.description and c.config.meta.get("unit"))] == [], name


def test_result_tables_have_grain_tests_unless_they_are_person_level_views_or_texts(manifest, models):
    tests = [node for node in manifest.nodes.values() if getattr(node, "test_metadata", None)]
    tested = {test.attached_node.split(".")[-1] for test in tests if test.test_metadata.name == "grain"}
    untested = {name for name, model in models.items() if "ergebnistabelle" in model.tags} - tested
    assert untested == {"hmg_zuordnung", "klaerungsliste", "auffaellige_zeilen", "datenqualitaet", "hinweise"}


def test_the_export_asks_every_identity(models):
    identities = {name for name in models if name.startswith("identitaet_")}
    assert len(identities) >= 9
    assert parents(models["identitaeten"]) == identities
    assert "identitaeten" in parents(models["ergebnisdateien"])


def test_every_stage_has_its_tag_and_unit_tests(manifest, models):
    assert [name for name, model in models.items() if stage(model)[3:] not in model.tags] == []
    assert sorted({stage(models[test.model]) for test in manifest.unit_tests.values()}) == STAGES
    assert [test.name for test in manifest.unit_tests.values() if not CITATION.search(test.description)] == []


def test_report_and_bescheid_are_exposures_of_the_payments(manifest):
    exposures = {exposure.name: exposure.depends_on.nodes for exposure in manifest.exposures.values()}
    assert "model.morbirsa.zuweisungen" in exposures["report"]
    assert exposures["bescheid"]


def test_every_item_of_a_payment_is_cited(all_laeufe):
    with duckdb.connect(all_laeufe / "output/morbirsa.duckdb", read_only=True) as con:
        items = con.sql("select distinct position, coalesce(quelle, '') from posten").fetchall()
    assert {"hmg", "risikopool", "verwaltung"} <= {position for position, _ in items}
    assert [item for item in items if not CITATION.search(item[1])] == []


def test_morbirsa_run_skips_the_unit_tests(small_output):
    from morbirsa.results import record

    stages = record.read(small_output)["stage_seconds"]
    assert ("test" in stages, "unit_test" in stages) == (True, False)


def imports():
    package = ROOT / "python" / "morbirsa"
    names = {
        ".".join(file.relative_to(package.parent).with_suffix("").parts).removesuffix(".__init__"): file
        for file in package.rglob("*.py")
    }
    for name, file in names.items():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert node.level == 0, name
                modules = [f"{node.module}.{alias.name}" for alias in node.names]
                yield from ((name, module if module in names else node.module) for module in modules)
            elif isinstance(node, ast.Import):
                yield from ((name, alias.name) for alias in node.names)


def test_python_imports_run_one_way():
    def layer(module):
        return LAYERS.split().index(f"{module}.__init__".split(".")[1])

    own = [(module, imported) for module, imported in imports() if imported.split(".")[0] == "morbirsa"]
    assert len(own) > 100
    assert [(module, imported) for module, imported in own if layer(imported) > layer(module)] == []
    modules = TopologicalSorter()
    for module, imported in own:
        modules.add(module, imported)
    modules.prepare()  # raises on a cycle within a layer


def test_a_clone_needs_no_links():
    folders = ("macros", "models", "profiles", "python", "seeds", "tests")
    files = [*ROOT.iterdir(), *(file for folder in folders for file in (ROOT / folder).rglob("*"))]
    assert [file for file in files if file.is_symlink() and not file.name.startswith(".")] == []
    assert (ROOT / "profiles.yml").read_bytes() == (ROOT / "profiles/profiles.yml").read_bytes()


def test_the_models_refuse_a_python_package_of_another_version(monkeypatch):
    model = runpy.run_path(str(ROOT / "models/01_eingabe/lieferungen.py"))
    assert model["VERSION"] == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    monkeypatch.setitem(model["model"].__globals__, "version", lambda _: "0.1.0")
    with pytest.raises(RuntimeError, match=r"but its Python package 0\.1\.0"):
        model["model"](None, None)


def test_python_is_capped_where_dbt_cannot_be_imported():
    admitted = SpecifierSet(tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["requires-python"])
    assert [version for version in ("3.10", "3.11", "3.13.9", "3.14") if version in admitted] == ["3.11", "3.13.9"]
