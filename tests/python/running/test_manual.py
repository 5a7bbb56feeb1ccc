"""The README, the tutorial and the how-tos, as a newcomer would follow them.

The demo is shrunk, so the output that a page shows is compared but for its numbers. With MORBIRSA_MANUAL=full the pages
run as they are written, by dbt, and every digit counts.
"""

import os
import re
from functools import partial

import pytest
from helpers.pages import follow
from helpers.support import ROOT, payments

from tools import _commands_page

FULL = os.environ.get("MORBIRSA_MANUAL") == "full"
ON_THE_DEMO = ["README.md", *(f"docs/{name}.md" for name in ("how-it-works", "auditing", "rules", "mapping"))]
BY_THEMSELVES = ["docs/tutorial.md", "docs/official-files.md", "docs/python.md"]
# These have test files of their own, which follow them too.
ELSEWHERE = ["docs/controlling.md", "docs/forecast.md", "docs/variants.md"]
WITH_DBT = ["docs/dbt.md", "docs/reproducing.md"]


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


def shrunk(text):
    return text if FULL else text.replace("--insured 1000000", "--insured 10000").replace("100_000, seed", "2000, seed")


follow_page = partial(follow, edit=shrunk, exact=FULL, dbt=FULL)


@pytest.fixture(scope="module")
def tutorial(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tutorial")
    return folder, follow_page("docs/tutorial.md", folder)


def test_the_tutorial_begins_as_make_demo_and_its_what_if_keeps_the_total(tutorial):
    folder, reader = tutorial
    commands = re.findall(r"^\t\$\(BIN\)/(morbirsa .*\n)", read("Makefile"), re.MULTILINE)
    assert len(commands) == 2 and "".join(commands) in read("docs/tutorial.md")
    assert reader.reused == [(folder / "demo/output").resolve()]
    before, after = payments(folder / "demo/output"), payments(folder / "demo/pool")
    pool = [sum(amount for key, amount in each.items() if key[2] == "risikopool") for each in (before, after)]
    assert pool[0] < pool[1] and abs(sum(after.values()) / sum(before.values()) - 1) < 1e-4


@pytest.mark.parametrize("page", ON_THE_DEMO)
def test_a_page_on_the_demo(page, tutorial):
    reader = follow_page(page, tutorial[0])
    commands = re.findall(r"^morbirsa (?!docs)", read(page), re.MULTILINE)
    assert len(reader.printed) == len(commands)


def test_the_official_files(tmp_path):
    *_, scored = follow_page("docs/official-files.md", tmp_path).printed
    assert re.search(r"Herzinsuffizienz.* 365 days .* \d,\d{3}\.\d+ ", scored)


def test_the_notebook_page(tmp_path):
    reader = follow_page("docs/python.md", tmp_path)
    names = reader.names
    result, other = names["result"], names["other"]
    assert FULL or any(text.startswith("Warning (JA)") for text in reader.warned)
    assert "Zuweisungen JA" in repr(result)
    assert sum(amount for _, amount in names["by_position"].fetchall()) == sum(payments(tmp_path / "output").values())
    assert names["account"]["hmg"] and "From the coefficient to the Zuschlag" in repr(names["account"])
    assert [(rule["name"], rule["wert"]) for rule in other.record["rule_overrides"]] == [
        ("risikopool_schwellenwert", "50000")
    ]
    assert "hmg_zuordnung" not in result.diff(other)["tabellen"] and "risikopool" in result.diff(other)["tabellen"]
    assert reader.reused == [result.path]
    assert [row["befund"] for row in names["someone"]["diagnosen"]] == ["gueltig"] * 2
    assert not any("Kreis" in note for note in names["someone"]["hinweise"])


@pytest.mark.parametrize("page", WITH_DBT)
def test_the_dbt_commands_are_well_formed(page, tmp_path):
    """The tests of dbt_use run them, in a checkout and in a user's project."""
    blocks = re.findall(r"^```sh\n.*?^```\n", read(page), re.DOTALL | re.MULTILINE)
    assert blocks and follow(page, tmp_path, lambda _: "".join(blocks)).printed == []


def test_every_page_that_teaches_is_followed():
    table = read("README.md").partition("**Learn**")[2].partition("**Reference**")[0]
    pages = set(re.findall(r"\((docs/[\w-]+\.md)\)", table))
    assert pages | {"README.md"} == {*ON_THE_DEMO, *BY_THEMSELVES, *ELSEWHERE, *WITH_DBT}


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("docs/examples/*/README.md")]:
        for file, anchor in re.findall(r"\]\((?!https:)([^)#\s]*)#?([^)\s]*)\)", read(page)):
            target = page.parent / file if file else page
            headings = re.findall(r"^#+ (.*)", read(target), re.MULTILINE) if anchor and target.exists() else []
            anchors = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
            if not target.exists() or anchor not in ["", *anchors]:
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []
    assert [page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in read("README.md")] == []


def test_the_list_of_commands_is_current():
    assert read("docs/commands.md") == _commands_page.page(), "run make manual"
