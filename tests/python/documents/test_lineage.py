"""The lineage site: what it says of sections and columns, and how a reader gets there."""

import json
import re
import shutil

import duckdb
import pytest
from helpers.support import ROOT, browser_page, fits, read_csv

from morbirsa.lineage import columns
from morbirsa.lineage._citations import citations
from morbirsa.lineage.nodes import Node
from morbirsa.lineage.sections import cited

needs_browser = pytest.mark.skipif(not shutil.which("chromium"), reason="there is no chromium on PATH")


@pytest.fixture(scope="module")
def file(desk):
    assert [file.name for file in (desk.base / "docs").iterdir()] == ["lineage.html"]
    return desk.base / "docs/lineage.html"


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
    opened.wait_for_selector(".map")
    return opened


def test_the_site_has_no_machine_path_and_forbids_requests(file):
    text = file.read_text(encoding="utf-8")
    assert text.index("default-src 'none'") < text.index("<script")
    assert str(ROOT) not in text and "morbirsa-" not in text


CITATIONS = [
    ("-- VB F.1.b-d, F.2-F.4, IX: x", ["VB F.1.b", "VB F.1.c", "VB F.1.d", "VB F.2", "VB F.3", "VB F.4", "VB IX"]),
    ("    -- R.5.d.i Satz 4: the cap", ["VB R.5.d.i"]),
    ("-- FL 1.3.2.4.2 b, 1.4: half of 1.5", ["FL 1.3.2.4.2 b", "FL 1.4"]),
    ("-- § 14 Abs. 2, 3 RSAV, § 268 SGB V", ["§ 14 Abs. 2 RSAV", "§ 14 Abs. 3 RSAV", "§ 268 SGB V"]),
    ("-- ÄB IV Nr. 5: not § 13 Abs. 2 SGB V", ["ÄB IV Nr. 5"]),
    ("-- Abs. 2 Satz 3: each month", ["§ 6 Abs. 2 Satz 3 RSAV"]),
    ("FL 1.3.2.2 a and b, VB T.2 and T.3", ["VB T.2", "VB T.3", "FL 1.3.2.2 a", "FL 1.3.2.2 b"]),
    ("§ 24 Abs. 1 and 2 Satz 2, Abs. 2a RSAV", [f"§ 24 Abs. {n} RSAV" for n in ("1 Satz 2", "2 Satz 2", "2a")]),
    ("ÄB II, IV Nr. 1-3", ["ÄB II", "ÄB IV Nr. 1", "ÄB IV Nr. 2", "ÄB IV Nr. 3"]),
    ("FL 1.3.2.4-1.3.3.2", ["FL 1.3.2.4", "FL 1.3.3.1", "FL 1.3.3.2"]),
]


@pytest.mark.parametrize(("line", "sections"), CITATIONS)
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
@pytest.mark.parametrize("width", [1400, 390])
def test_position_3_leads_from_the_diagnoses_through_days_and_zuschlag(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    assert page.locator(".map a").count() == 13 and fits(page)
    assert page.evaluate("parseFloat(getComputedStyle(document.querySelector('.map span')).fontSize)") >= 13
    page.locator("header").get_by_role("link", name="Bescheid").click()
    page.get_by_role("link", name="Summe HMG").click()
    page.wait_for_selector(".way")
    assert (page.title(), fits(page)) == ("Position 3: Summe HMG · morbirsa", True)
    models = [re.search(r"Model (\w+)", text)[1] for text in page.locator(".way .muted").all_inner_texts()]
    assert [models[0], *models[-2:]] == ["diagnosen_geprueft", "zuschlaege_je_rechnung", "leistungsposten_vorlaeufig"]
    assert {"hmg_hierarchie", "besetzung", "regression_nach_ausschluss"} < {*models} and "blg_wirkung" not in models
    assert "rule bt_chronisch = 183" in page.inner_text("main")
    assert "sa600.icd" in page.inner_text("#by-quantity") and "sa703.hlb4" in page.inner_text("#by-rate")
    page.get_by_role("link", name="besetzung.versichertentage").click()
    assert page.wait_for_selector("tr.here td:last-child").inner_text()
    page.set_viewport_size({"width": 1400, "height": 900})


@needs_browser
@pytest.mark.parametrize(
    ("text", "said", "with_code"),
    [
        ("§ 14 Abs. 4 RSAV", "not implemented", False),
        ("§ 19 Abs. 3 RSAV", "not implemented", False),
        ("§ 14 Abs. 99", "no such section", False),
        ("§ 6 Abs. 99 RSAV", "no such section", False),
        ("§ 13 SGB V", "no such section", False),
        ("VB T.9", "no such section", False),
        ("§13 abs 2 rsav", "§ 13 Abs. 2 RSAV", True),
        ("§ 270a SGB V", "einkommensausgleich", True),
        ("  HMG0019: 365 days x 1.5 = 547.50 EUR  [VB T.1.a]", "leistungsposten_vorlaeufig", True),
    ],
)
def test_a_citation_gets_the_answer_of_the_coverage_table(page, text, said, with_code):
    page.fill("#search", text)
    assert (said in page.inner_text("main"), page.locator("main a[href^='#model/']").count() > 0) == (True, with_code)


@needs_browser
def test_words_find_rules_positions_functions_and_the_solver(page):
    def opened(words, name):
        page.fill("#search", words)
        page.locator("main").get_by_role("link", name=name, exact=True).first.click()
        page.wait_for_selector("main h1:not(:has-text('Search'))")
        return page.inner_text("main")

    assert re.search(r"2021\s+100000\s+§ 268", opened("Schwellenwert", "risikopool_schwellenwert"))
    assert "Rechenweg" in opened("Summe HMG", "3 Summe HMG")
    assert "decimal(28, 12)" in opened("bekanntgabe", "rsa_fn.bekanntgabe")
    assert "def iterate" in opened("solver", "solver.py")
    assert "rsa_fn.bekanntgabe" in opened("verwaltungssaetze", "verwaltungssaetze").split("SQL")[0]


@needs_browser
def test_a_search_has_an_address_and_back_keeps_the_place(page):
    page.fill("#search", "Tage")
    address = page.url
    page.locator("main table a:visible").last.click()
    page.wait_for_selector("main h1:not(:has-text('Search'))")
    page.go_back()
    page.wait_for_selector("main h1:has-text('Search: Tage')")
    assert (page.url, page.input_value("#search"), page.evaluate("scrollY > 500")) == (address, "Tage", True)
    for bad in ("model/nothing", "column/hmg/nothing", "way/a/b/c/d", "%E0"):
        page.evaluate("hash => { location.hash = hash; show(); }", bad)
        assert page.title() == "No such page · morbirsa"


@needs_browser
def test_the_browser_reads_a_citation_as_the_index_does(page):
    files = [*(ROOT / "models").rglob("*.sql"), *(ROOT / "seeds").glob("*.csv")]
    lines = sorted({line for file in files for line in file.read_text("utf-8").splitlines() if any(citations(line))})
    lines += [line for line, _ in CITATIONS]
    assert len(lines) > 1000
    assert page.evaluate("lines => lines.map(citations)", lines) == [list(citations(line)) for line in lines]


@needs_browser
def test_from_a_citation_to_its_line_in_one_click(page):
    page.fill("#search", "FL 1.3.2.4.2")
    assert "lowers a chronic threshold by 8" in page.inner_text(".reading")
    page.locator("main > table a").first.click()
    assert "1.3.2.4.2" in page.inner_text("li.here")
    page.fill("#search", "VB T.1.a")
    assert page.locator("main > table a").first.inner_text().startswith("leistungsposten_vorlaeufig")
    page.fill("#search", "§ 14 Abs. 2 RSAV")
    link = page.get_by_role("link", name="official text").get_attribute("href")
    assert link == "https://www.gesetze-im-internet.de/rsav/__14.html"


@needs_browser
def test_a_stage_folds_its_technique_and_a_model_shows_its_tests(page):
    page.locator(".map a", has_text="Morbidity").click()
    page.wait_for_selector("main details")
    assert not page.get_by_role("link", name="diagnosen_nummeriert").is_visible()
    reads, passes_on = page.locator("#ends tr").all_inner_texts()
    assert ("sa600" in reads, "hmg_zuordnung" in passes_on) == (True, True)
    models = page.locator("h2 ~ .list a").all_inner_texts()
    assert (
        sorted(flow := ["diagnosen_geprueft", "dxg_pruefung", "hmg_hierarchie", "hmg_zuordnung"], key=models.index)
        == flow
    )
    page.get_by_role("link", name="hmg_hierarchie").last.click()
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
        "all => all.filter(t => !named(t).length || named(t).some(each => !sectionPage(each).includes('#model/')))",
        sorted(printed),
    )
    assert lost == []
