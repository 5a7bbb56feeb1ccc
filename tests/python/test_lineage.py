"""The lineage site."""

import json
import re

import pytest
from support import ROOT, morbirsa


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


def test_the_site_has_the_overview_and_shows_units(manifest):
    assert "Verfahrensbestimmung" in manifest["docs"]["doc.dbt.__overview__"]["block_contents"]
    assert manifest["nodes"]["model.morbirsa.zuweisungen"]["columns"]["betrag"]["description"].endswith("Unit: EUR.")
    sa100 = manifest["sources"]["source.morbirsa.morbirsa_eingabe.sa100"]
    assert sa100["columns"]["versichertentage"]["description"].endswith("Unit: days.")


def test_the_site_has_no_tracking_and_no_machine_path(page, manifest):
    assert manifest["metadata"]["send_anonymous_usage_stats"] is False
    assert "cloudfront" not in page
    assert page.index("default-src 'none'") < page.index("<script")
    assert str(ROOT) not in page
