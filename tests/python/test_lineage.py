"""Citations, grains and units, as the lineage site shows them."""

import json
import re

import duckdb
import pyarrow.parquet as pq
import pytest
from support import ROOT, morbirsa, read_csv

CITATION = re.compile(r"\b(FL \d|VB [A-Z]+\b|ÄB [IVX]+\b|RSA-Kennzahlenbooklet \d{4})|§ \d+[^:]*?\b(RSAV|SGB [IVX]+)\b")
GRAIN = re.compile(r"\b[Oo]ne row\b")
MODELS = sorted(path.stem for path in (ROOT / "models").rglob("*") if path.suffix in (".sql", ".py"))
SEEDS = sorted((ROOT / "seeds").rglob("*.csv"))


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    output = tmp_path_factory.mktemp("site")
    done = morbirsa("docs", "--output", output)
    assert done.returncode == 0, done.stderr
    assert [file.name for file in output.iterdir()] == ["lineage.html"]
    return (output / "lineage.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def manifest(page):
    return json.JSONDecoder().raw_decode(page, re.search(r'manifest:\s*(\{"metadata")', page).start(1))[0]


@pytest.fixture(scope="module")
def nodes(manifest):
    return {node["name"]: node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed")}


def test_every_model_begins_with_a_citation(nodes):
    assert MODELS
    assert [name for name in MODELS if not CITATION.match(nodes[name]["description"])] == []


def test_every_model_states_its_grain(nodes):
    assert [name for name in MODELS if not GRAIN.search(nodes[name]["description"])] == []


@pytest.mark.parametrize("seed", SEEDS, ids=lambda seed: seed.stem)
def test_every_seed_and_each_of_its_rows_is_cited(seed, nodes):
    assert CITATION.search(nodes[seed.stem]["description"])
    assert GRAIN.search(nodes[seed.stem]["description"])
    assert [row for row in read_csv(seed) if not CITATION.search(row["quelle"])] == []


def test_every_result_column_has_a_description_and_a_unit(nodes, small_output):
    columns = {file.stem: pq.read_schema(file).names for file in small_output.glob("*.parquet")}
    assert "zuweisungen" in columns
    with duckdb.connect(small_output / "morbirsa.duckdb", read_only=True) as con:
        columns["auffaellige_zeilen"] = con.table("auffaellige_zeilen").columns
    described = {
        table: sorted(
            name
            for name, column in nodes[table]["columns"].items()
            if (unit := column["config"]["meta"].get("unit"))
            and column["description"].removesuffix(f" Unit: {unit}.").strip()
        )
        for table in columns
    }
    assert described == {table: sorted(names) for table, names in columns.items()}


def test_the_site_has_no_tracking_and_no_machine_path(page, manifest):
    assert manifest["metadata"]["send_anonymous_usage_stats"] is False
    assert "cloudfront" not in page
    assert page.index("default-src 'none'") < page.index("<script")
    assert str(ROOT) not in page
