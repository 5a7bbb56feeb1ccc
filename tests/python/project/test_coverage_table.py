"""docs/coverage.md agrees with the citations of the models, and claims no more than the code bears out."""

import re
import runpy

import pytest
from helpers.support import ROOT

SCRIPT = runpy.run_path(str(ROOT / "python" / "tools" / "coverage_table" / "generate.py"))
PAGE = ROOT / "docs" / "coverage.md"


def test_the_page_is_current_and_its_sections_have_no_faults():
    assert PAGE.read_text(encoding="utf-8") == SCRIPT["page"](), "run python python/tools/coverage_table/generate.py"


def test_all_code_on_the_page_exists():
    rows = [line.split("|") for line in PAGE.read_text(encoding="utf-8").splitlines() if line.count("|") == 6]
    names = {name for row in rows for name in re.findall(r"`(.+?)`", row[4])}
    stems = {path.stem for folder in ("models", "seeds") for path in (ROOT / folder).rglob("*.*")}
    assert "python/morbirsa/solver.py" in names
    assert [name for name in names - stems if not (ROOT / name).is_file()] == []


@pytest.mark.parametrize(
    ("section", "columns", "fault"),
    [
        ("A.1", {"status": "done"}, "'done' is no status"),
        ("A.2", {"status": "computed"}, "computed, but without code"),
        ("A.1", {"status": "computed", "without": "pauschalen"}, "computed, but without code"),
        ("A.1", {"status": "in part"}, "in part, but without a note"),
        ("A.2", {"status": "not implemented"}, "not implemented, but without a note"),
        ("A.2", {"status": "no calculation", "also": "pauschalen"}, "no calculation, but with code"),
        ("A.1", {"status": "computed", "also": "gone"}, "gone is no model, seed, file or section with code"),
        ("A.2", {"status": "computed", "also": "VB A.2"}, "VB A.2 is no model, seed, file or section with code"),
        ("A.1", {"status": "computed", "also": "pauschalen"}, "pauschalen cites it already"),
        ("A.1", {"status": "computed", "without": "prognose"}, "prognose does not cite it"),
    ],
)
def test_a_section_that_overstates_is_refused(section, columns, fault):
    row = SCRIPT["Section"]("VB", section, "Subject", **columns)
    assert list(SCRIPT["faults"]([row], {"pauschalen": ["VB A.1"]})) == [f"VB {section}: {fault}"]


def test_checks_explanations_identities_and_technique_do_no_section_by_citing_it():
    known = SCRIPT["models_and_seeds"]()
    auxiliary = ["fehler_rsav", "fehler_besetzung", "erklaerung_dxg", "identitaet_blg_summe_null", "personen"]
    assert [name for name in [*auxiliary, "hmg"] if known[name]] == ["hmg"]


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        ("VB F", []),
        ("VB F.1.b-g, F.3-F.4", ["VB F.1", "VB F.3", "VB F.4"]),
        ("FL 1.3.2.4-1.3.3.2", ["FL 1.3.2.4", "FL 1.3.3.1", "FL 1.3.3.2"]),
        ("§ 1 Abs. 3, § 18 RSAV", ["§ 1 RSAV"]),
        ("§ 268 Abs. 1 SGB V, § 14 Abs. 2 RSAV", ["§ 14 Abs. 2-3 RSAV", "§ 268 SGB V"]),
        ("§ 13 Abs. 2 SGB V", []),
    ],
)
def test_a_part_counts_for_its_section_and_a_range_for_all_but_a_whole_for_none(text, titles):
    assert [title for title, code in SCRIPT["citing"](SCRIPT["table"](), {"m": [text]}).items() if code] == titles
