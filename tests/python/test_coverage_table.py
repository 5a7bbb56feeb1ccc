"""docs/coverage.md agrees with the citations of the models, and leaves no section open."""

import runpy

import pytest
from support import ROOT

SCRIPT = runpy.run_path(str(ROOT / "python" / "coverage_table" / "generate.py"))


def test_the_page_is_current_and_every_section_has_a_model_or_a_reason():
    page = (ROOT / "docs" / "coverage.md").read_text(encoding="utf-8")
    assert page == SCRIPT["page"](), "run python python/coverage_table/generate.py"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("VB F.1.b-g, F.2-F.5, IX", [("VB", "F.1"), ("VB", "F.2-F.5"), ("VB", "IX")]),
        ("§ 268 Abs. 1 SGB V, § 14 Abs. 2, § 18 RSAV", [("RSAV", "§ 14"), ("RSAV", "§ 18")]),
        ("FL 1.3.2.1 b, ÄB II, IV Nr. 1-3", [("FL", "1.3.2.1"), ("ÄB", "II"), ("ÄB", "IV Nr. 1-IV Nr. 3")]),
    ],
)
def test_citations_are_read(text, expected):
    assert list(SCRIPT["citations"](text)) == expected


def test_a_chapter_does_not_cover_its_sections_but_a_range_does():
    sections = ["F.1", "F.2", "F.3"]
    assert SCRIPT["cited"](sections, "F") == []
    assert SCRIPT["cited"](sections, "F.2-F.3") == ["F.2", "F.3"]
