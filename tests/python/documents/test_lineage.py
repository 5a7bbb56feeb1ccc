"""The lineage site: what it says of sections and columns, and how a reader gets there."""

import json
import re
import shutil

import duckdb
import pytest
from helpers.support import ROOT, browser_page, morbirsa, read_csv

from morbirsa.lineage import columns
from morbirsa.lineage.nodes import Node
from morbirsa.lineage.sections import cited

needs_browser = pytest.mark.skipif(not shutil.which("chromium"), reason="there is no chromium on PATH")


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    output = tmp_path_factory.mktemp("site")
    done = morbirsa("docs", "--output", output)
    assert done.returncode == 0, done.stderr
    assert [file.name for file in output.iterdir()] == ["lineage.html"]
    return output / "lineage.html"


@pytest.fixture(scope="module")
def data(file):
    return json.loads(re.search(r'<script id="data"[^>]*>(.*?)</script>', file.read_text(encoding="utf-8"))[1])


@pytest.fixture(scope="module")
def opened(file):
    with browser_page(file) as page:
        yield page


@pytest.fixture
def page(opened):
    opened.locator("header").get_by_role("link", name="Map").click()
    opened.wait_for_selector("main svg")
    return opened


def test_the_site_has_no_machine_path_and_forbids_requests(file):
    text = file.read_text(encoding="utf-8")
    assert text.index("default-src 'none'") < text.index("<script")
    assert str(ROOT) not in text and "morbirsa-" not in text


@pytest.mark.parametrize(
    ("line", "sections"),
    [
        ("-- VB F.1.b-d, F.2-F.4, IX: x", ["VB F.1.b", "VB F.1.c", "VB F.1.d", "VB F.2", "VB F.3", "VB F.4", "VB IX"]),
        ("    -- R.5.d.i Satz 4: the cap", ["VB R.5.d.i"]),
        ("-- FL 1.3.2.4.2 b, 1.4: half of 1.5", ["FL 1.3.2.4.2 b", "FL 1.4"]),
        ("-- § 14 Abs. 2, 3 RSAV, § 268 SGB V", ["§ 14 Abs. 2 RSAV", "§ 14 Abs. 3 RSAV", "§ 268 SGB V"]),
        ("-- ÄB IV Nr. 5: not § 13 Abs. 2 SGB V", ["ÄB IV Nr. 5"]),
        ("-- Abs. 2 Satz 3: each month", ["§ 6 Abs. 2 Satz 3 RSAV"]),
    ],
)
def test_citations_are_read_from_a_line(line, sections):
    assert list(cited(line, "§ 6")) == sections


def test_a_column_rests_on_values_and_on_conditions():
    def node(name, names, sql=""):
        return Node(name, name, "law", ("s", name), "", "", "", compiled=sql, columns=dict.fromkeys(names.split()))

    model = node(
        "m",
        "k doubled z",
        """with kept as (select * exclude (unused) from s.a semi join s.b using (k) where flag)
        select k, 2 * x as twice, twice + 1 as doubled, c.z from kept left join s.c as c on kept.y = c.y""",
    )
    model.parents = ["a", "b", "c"]
    found = columns.uses(model, {"a": node("a", "k x y flag unused"), "b": node("b", "k v"), "c": node("c", "y z")})
    assert found["doubled"] == {("a", "x", False)}
    assert found["z"] == {("c", "z", False), ("a", "y", True), ("c", "y", True), ("c", "*", True)}
    assert {use[:2] for use in found["*"]} == {("a", "*"), ("a", "k"), ("a", "flag"), ("b", "*"), ("b", "k")}


def test_a_payment_rests_on_diagnoses_spending_and_rules_but_not_on_names(data):
    def reached(start, without=""):
        seen = [data["columns"].index(start)]
        known = set(seen)
        for at in seen:
            if not without or not data["columns"][at][0].startswith(without):
                further = {other for others in data["edges"][at] for other in others} - known
                known |= further
                seen += further
        return {".".join(data["columns"][at]).removeprefix("eingabe.") for at in seen}

    paid = reached(["zuweisungen", "betrag"])
    assert {
        "sa600.icd",
        "sa400.pzn",
        "sa703.hlb4",
        "kj1.verwaltung",
        "regel.bt_chronisch",
        "regel.risikopool_quote",
    } <= paid
    assert not {"kassen.name", "dxg.bezeichnung", "zusatzbeitraege.prozent", "regel.verrechnung_zuschlag"} & paid
    assert {"sa703.hlb4", "sa600.icd"} <= reached(["regression_alle_hmg", "koeffizient"])
    assert "sa703.hlb4" not in reached(["hmg_zuordnung", "hmg"])


@needs_browser
def test_from_position_3_to_the_diagnoses_in_three_clicks(page):
    assert "5 Morbidity" in page.locator("main svg").text_content()
    page.locator("header").get_by_role("link", name="Bescheid").click()
    page.get_by_role("row").filter(has=page.get_by_role("cell", name="3", exact=True)).get_by_text("Summe HMG").click()
    page.get_by_role("link", name="sa600.icd", exact=True).click()
    page.wait_for_selector("h1:has-text('to sa600.icd')")
    assert "hmg_hierarchie" in page.inner_text("main")


@needs_browser
def test_from_a_citation_to_its_line_in_one_click(page):
    page.fill("#search", "FL 1.3.2.4.2")
    assert "lowers a chronic threshold by 8" in page.inner_text(".reading")
    page.locator("main table a").first.click()
    assert "1.3.2.4.2" in page.inner_text("li.here")
    page.fill("#search", "VB T.1.a")
    assert page.locator("main table a").first.inner_text().startswith("leistungsposten_vorlaeufig")
    page.fill("#search", "§ 14 Abs. 2 RSAV")
    link = page.get_by_role("link", name="official text").get_attribute("href")
    assert link == "https://www.gesetze-im-internet.de/rsav/__14.html"


@needs_browser
def test_a_stage_folds_its_technique_and_a_model_shows_its_tests(page):
    page.locator("main svg a", has_text="Morbidity").click()
    page.wait_for_selector("main details")
    assert not page.get_by_role("link", name="diagnosen_nummeriert").is_visible()
    page.get_by_role("link", name="hmg_hierarchie").click()
    page.wait_for_selector(".expected td")
    assert {"dxg_pruefung", "hmg"} <= set(page.locator("main .list a").all_inner_texts())
    assert "smallint" in page.inner_text(".columns") and page.locator(".code .k").count() > 10


@needs_browser
def test_every_citation_that_is_printed_leads_to_a_model_that_computes(page, all_laeufe):
    with duckdb.connect(all_laeufe / "output/morbirsa.duckdb", read_only=True) as con:
        printed = {
            text
            for view in ("posten", "erklaerung_zuschlaege")
            for (text,) in con.sql(f"select distinct quelle from {view}").fetchall()
        }
    printed |= {row["quelle"] for seed in ("positionen", "befunde") for row in read_csv(ROOT / f"seeds/{seed}.csv")}
    for module in ("criteria", "person"):
        printed |= set(cited((ROOT / f"python/morbirsa/audit/{module}.py").read_text(encoding="utf-8")))
    assert len(printed) > 80
    lost = page.evaluate(
        "all => all.filter(text => !named(text).length || named(text).some(each => !places(each).includes('#model/')))",
        sorted(printed),
    )
    assert lost == []
