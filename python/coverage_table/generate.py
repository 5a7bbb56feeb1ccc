"""Writes docs/coverage.md from the citations of the models and seeds. With --check it only compares."""

import csv
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parents[2]
TARGET = ROOT / "docs" / "coverage.md"
INTRODUCTION = """\
# Coverage of the texts

Every section of the Festlegungen 2021 (FL), the Verfahrensbestimmung 2021 (VB), the Änderungsbekanntgabe 2010 (ÄB) and
the RSAV, with the models and seeds that cite it or a part of it. A citation shows where to look; it does not say that
every sentence of the section is computed. `python python/coverage_table/generate.py` writes this page from the first
comment of each model, the column `quelle` of the seeds and `python/coverage_table/sections.csv`.

| Section | Subject | Models and seeds |
|---|---|---|
"""
_NUMBERS = {
    "FL": r"\d(?:\.\d+)*(?:-\d(?:\.\d+)*)?",
    "VB": r"(?:[A-T]\.\d(?:-[A-T]\.\d)?|[IVX]+\b|[A-T]\b)",
    "ÄB": r"[IV]+\b",
}


def citations(text: str) -> Iterator[tuple[str, str]]:
    """The source and the section, or range of sections, of each citation in a list of them."""
    for paragraphs in re.findall(r"§(?:(?!RSAV|SGB).)*RSAV", text):
        yield from (("RSAV", f"§ {number}") for number in re.findall(r"§ (\d+)", paragraphs))
    for source, listed in re.findall(r"\b(FL|VB|ÄB) ((?:(?!\b(?:FL|VB|ÄB) |§).)*)", text):
        for item in re.split(r"[,;] *", listed):
            if source == "ÄB" and (points := re.match(r"(?:IV Nr\. )?(\d)(?:-(\d))?", item)):
                yield source, f"IV Nr. {points[1]}-IV Nr. {points[2] or points[1]}"
            elif number := re.match(_NUMBERS[source], item):
                yield source, number[0]


def cited(sections: list[str], citation: str) -> list[str]:
    """The sections that a citation names or lies in. Citing a chapter does not cover its sections; a range does."""
    first, _, last = citation.partition("-")
    if not last:
        return [section for section in sections if f"{first}.".startswith(f"{section}.")][-1:]
    within = [
        [index for index, section in enumerate(sections) if f"{section}.".startswith(f"{end}.")]
        for end in (first, last)
    ]
    return sections[within[0][0] : within[1][-1] + 1]


def sources() -> Iterator[tuple[str, str]]:
    """Each model and seed with its citations."""
    for path in sorted(path for path in (ROOT / "models").rglob("*") if path.suffix in (".sql", ".py")):
        text = re.sub(r"\n(-- )?", " ", path.read_text(encoding="utf-8"))
        yield f"`{path.stem}`", text.split(": ")[0]
    for path in sorted((ROOT / "seeds").glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            yield from ((f"seed `{path.stem}`", row["quelle"]) for row in csv.DictReader(file))


def page() -> str:
    with Path(__file__).with_name("sections.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    models: dict[tuple[str, str], set[str]] = defaultdict(set)
    for name, text in sources():
        for source, citation in citations(text):
            for section in cited([row["section"] for row in rows if row["source"] == source], citation):
                models[source, section].add(name)
    lines, open_sections = [], []
    for row in rows:
        source, section = row["source"], row["section"]
        title = f"{section} RSAV" if source == "RSAV" else f"{source} {section}"
        names = ", ".join(sorted(models[source, section]))
        if not names and not row["note"]:
            open_sections.append(title)
        lines.append(f"| {title} | {row['subject']} | {'; '.join(filter(None, [names, row['note']]))} |\n")
    if open_sections:
        sys.exit(f"Neither a model nor a reason: {', '.join(open_sections)}")
    return INTRODUCTION + "".join(lines)


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        TARGET.write_text(page(), encoding="utf-8")
    elif TARGET.read_text(encoding="utf-8") != page():
        sys.exit("docs/coverage.md is stale: run python python/coverage_table/generate.py")
