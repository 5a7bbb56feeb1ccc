"""Writes docs/coverage.md from sections.csv and the citations of the models and seeds. With --check it only compares.

A section's code is every calculating model and seed that cites it. Two columns of sections.csv adjust that: `also` adds
a model, a seed, a file or another section, and `without` drops one that cites the section but only feeds or reads it.
"""

import csv
import re
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from morbirsa.lineage._citations import Section, citations, rows_of, table

ROOT = Path(__file__).parents[3]
TARGET = ROOT / "docs" / "coverage.md"
INTRODUCTION = """\
# Coverage of the texts

How much of each section is computed, and by which code. FL and VB are those of 2021, the ÄB holds for 2010, and the
statutes are read as of 2021 and 2026. [Method](method.md), [RSAV](rsav.md) and [Years](years.md) say how we read
the sections. Checks, explanations and the models that only plan a run or store rows are left out, unless they
are what does the section.

| Status | Sections | Means |
|---|---|---|
{legend}
`python python/tools/coverage_table/generate.py` writes this page. Statuses and notes come from
`python/morbirsa/lineage/sections.csv`, the code mostly from the citations of the models and seeds.
"""
STATUSES = {
    "computed": "Every sentence that calculates is computed, from the data and decisions that the text takes as given.",
    "in part": "The note says what is left out, and why.",
    "not implemented": "The section calculates or sets a method, and morbirsa does not do it.",
    "no calculation": "The section defines, assigns a task or sets a date.",
}
TEXTS = {
    "FL": "Festlegungen 2021 (FL)",
    "VB": "Verfahrensbestimmung 2021 (VB)",
    "ÄB": "Änderungsbekanntgabe 2010 (ÄB)",
    "RSAV": "RSAV",
    "SGB V": "SGB V",
}
# These cite a section in order to read, check, plan, label or explain it.
_AUXILIARY = re.compile(
    r"models/(01_|03_|12_|13_|02_regeln/laeufe/|02_regeln/vorgaben/gegebene_|.*/(pruefung/|laeufe_))"
    r"|seeds/(befunde|positionen)\."
)


def read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def models_and_seeds() -> dict[str, list[str]]:
    """Each model and seed with its lists of citations; an auxiliary or technical one has none."""
    found = {}
    for path in [*(ROOT / "models").rglob("*.sql"), *(ROOT / "models").rglob("*.py"), *(ROOT / "seeds").glob("*.csv")]:
        if path.suffix == ".csv":
            name, lists = f"seed {path.stem}", sorted({row["quelle"] for row in read_csv(path)})
        else:
            head, _, rest = re.sub(r"\n(-- )?", " ", path.read_text(encoding="utf-8")).partition(": ")
            name, lists = path.stem, [] if rest.startswith("technique.") else [head]
        found[name] = [] if _AUXILIARY.match(path.relative_to(ROOT).as_posix()) else lists
    return found


def citing(rows: list[Section], known: dict[str, list[str]]) -> dict[str, set[str]]:
    """The models and seeds that cite each section, by its title."""
    names = [(name, at) for at, row in enumerate(rows) for name in row.names]
    found: dict[str, set[str]] = {row.title: set() for row in rows}
    for name, lists in known.items():
        for citation in (each for text in lists for each in citations(text)):
            for at in rows_of(citation, names):
                found[rows[at].title].add(name)
    return found


def listed(names: str) -> set[str]:
    return set(filter(None, names.split("; ")))


def code(row: Section, by_citation: set[str]) -> set[str]:
    """What does a section. One that is not computed at all has no code, whatever cites it."""
    if row.status not in ("computed", "in part"):
        return set()
    return (by_citation - listed(row.without)) | listed(row.also)


def faults(rows: list[Section], known: dict[str, list[str]]) -> Iterator[str]:
    """Where the rows claim more than the code bears out, or repeat what a citation says."""
    by_citation = citing(rows, known)
    with_code = {row.title for row in rows if code(row, by_citation[row.title]) - by_citation.keys()}
    for row in rows:
        cites, also = by_citation[row.title], listed(row.also)
        if row.status not in STATUSES:
            yield f"{row.title}: '{row.status}' is no status"
        elif row.status in ("computed", "in part") and not code(row, cites):
            yield f"{row.title}: {row.status}, but without code"
        elif also and not code(row, cites):
            yield f"{row.title}: {row.status}, but with code"
        if row.status in ("in part", "not implemented") and not row.note:
            yield f"{row.title}: {row.status}, but without a note"
        for name in sorted(also - known.keys() - with_code):
            if not (ROOT / name).is_file():
                yield f"{row.title}: {name} is no model, seed, file or section with code"
        yield from (f"{row.title}: {name} cites it already" for name in sorted(also & cites))
        yield from (f"{row.title}: {name} does not cite it" for name in sorted(listed(row.without) - cites))


def cell(names: set[str], titles: set[str]) -> str:
    """Files, models and seeds in this order, and then the sections whose code does this one too."""
    own = sorted(names - titles, key=lambda name: ("/" not in name, name.startswith("seed "), name))
    others = ", ".join(sorted(names & titles))
    shown = ", ".join(re.sub(r"\S+$", r"`\g<0>`", name) for name in own)
    return "; ".join(filter(None, [shown, others and f"the code of {others}"]))


def page() -> str:
    rows, known = table(), models_and_seeds()
    if found := list(faults(rows, known)):
        sys.exit("\n".join(["python/morbirsa/lineage/sections.csv:", *found]))
    by_citation, counts = citing(rows, known), Counter(row.status for row in rows)
    legend = "".join(f"| {status} | {counts[status]} | {meaning} |\n" for status, meaning in STATUSES.items())
    lines = [INTRODUCTION.format(legend=legend)]
    for source, of_source in groupby(rows, lambda row: row.source):
        lines.append(f"\n## {TEXTS[source]}\n\n| Section | Subject | Status | Code | Note |\n|---|---|---|---|---|\n")
        for row in of_source:
            names = cell(code(row, by_citation[row.title]), set(by_citation))
            lines.append(f"| {row.title} | {row.subject} | {row.status} | {names} | {row.note} |\n")
    return "".join(lines)


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        TARGET.write_text(page(), encoding="utf-8")
    elif TARGET.read_text(encoding="utf-8") != page():
        sys.exit("docs/coverage.md is stale: run python python/tools/coverage_table/generate.py")
