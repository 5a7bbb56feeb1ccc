"""Reads the citations in a text, and finds each in sections.csv, which says how much of a section is computed.

The site's index and docs/coverage.md both rest on this. templates/citations.js applies the same `PATTERNS` to what a
reader types.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

_AND = "(?:, | and | und )"
_NUMBERS = rf"\d+a?\b(?:(?:-|{_AND})\d+a?\b(?!\.\d))*"
_PARAGRAPH = rf"§ \d+[a-z]?\b(?:(?:{_AND}| )(?:Abs\.|Satz|Nr\.) {_NUMBERS}(?: [a-z](?=,| RSAV| SGB))?)*"
_VB = r"[A-T]\.\d(?:\.[a-z]\b(?:\.[ivx]+\b)?)?"
_CHAPTER = r"""(?:[IVX]+|[A-T])(?=[-,:;)\]'"]|\.(?!\w)|$| Pos| Anlage| Sp| Nr| and )"""
_FL = r"\d(?:\.\d+)*\b(?: [a-d]\b(?! (?!and |und )[a-z]))?"
PATTERNS = {
    "statutes": rf"({_PARAGRAPH}(?:(?:{_AND}|; ){_PARAGRAPH})*)(?: (RSAV|SGB [IVX]+)\b)?",
    "part": rf"(§|Abs\.|Satz|Nr\.) (\d+[a-z]\b|{_NUMBERS})",
    # A part of the VB needs no prefix, but a chapter does, unless it begins a comment.
    "vb": rf"\b({_VB}(?:(?:-|{_AND})(?:{_VB}|[b-z]\b))*)",
    "chapters": r"(?:\bVB |^\s*-- (?=[A-Z]+[,:.]))((?:(?!FL |ÄB |§)[^:])*:?)",
    "chapter": rf"(?:^|{_AND})({_CHAPTER}(?:-[A-T]\b(?!\.))?)",
    "fl": rf"\bFL ({_FL}(?:(?:-|{_AND})(?:{_FL}|[b-d]\b))*)",
    "aeb": rf"ÄB ((?:[IV]+\b(?: Nr\. {_NUMBERS})?{_AND}?)+)",
    "point": rf"([IV]+)\b(?: Nr\. ({_NUMBERS}))?",
    "and": _AND,
}
_LAST_OF_RSAV = 27


@dataclass(frozen=True)
class Section:
    """A row of sections.csv. `also` and `without` are lists, separated by semicolons."""

    source: str
    section: str
    subject: str
    status: str
    also: str = ""
    without: str = ""
    note: str = ""

    @property
    def title(self) -> str:
        return f"{self.section} {self.source}" if self.section[0] == "§" else f"{self.source} {self.section}"

    @property
    def names(self) -> list[str]:
        """One for each of its Absätze."""
        return list(citations(self.title)) or [self.title]


def table() -> list[Section]:
    with Path(__file__).with_name("sections.csv").open(encoding="utf-8", newline="") as file:
        return [Section(**row) for row in csv.DictReader(file)]


def citations(text: str) -> Iterator[str]:
    """Each section that a text names, spelt out. A range that counting cannot list stays `first to last`."""
    for listed in re.findall(PATTERNS["vb"], text):
        yield from _listed(listed, "VB ")
    for listed in re.findall(PATTERNS["chapters"], text):
        yield from (each for chapter in re.findall(PATTERNS["chapter"], listed) for each in _listed(chapter, "VB "))
    for listed in re.findall(PATTERNS["fl"], text):
        yield from _listed(listed, "FL ")
    for listed in re.findall(PATTERNS["aeb"], text):
        for chapter, points in re.findall(PATTERNS["point"], listed):
            yield from _listed(points, f"ÄB {chapter} Nr. ") if points else [f"ÄB {chapter}"]
    for listed, law in re.findall(PATTERNS["statutes"], text):
        yield from _statutes(listed, law)


def _statutes(listed: str, law: str) -> Iterator[str]:
    """Each Absatz, Satz or Nummer lies in the last part of a higher level. Without a law's name, the number decides."""
    levels, parts = ["§", "Abs.", "Satz", "Nr."], re.findall(PATTERNS["part"], listed)
    within: dict[int, list[str]] = {}
    for at, (word, numbers) in enumerate(parts):
        level = levels.index(word)
        within = {above: names for above, names in within.items() if above < level}
        starts = [f"{name} {word} " for name in within[max(within)]] if level else ["§ "]
        within[level] = [each for start in starts for each in _listed(numbers, start)]
        if at + 1 == len(parts) or levels.index(parts[at + 1][0]) <= level:
            for name in within[level]:
                number = int(re.findall(r"\d+", name)[0])
                yield f"{name} {law or ('RSAV' if number <= _LAST_OF_RSAV else 'SGB V')}"


def _listed(listed: str, prefix: str) -> list[str]:
    """A bare letter takes the place of the last one before it, as in `F.1.b-d` and `1.3.2.2 a and b`."""
    found, before = [], ""
    for item in re.split(_AND, listed):
        ends = []
        for end in item.split("-"):
            before = before[:-1] + end if re.fullmatch("[a-z]", end) and re.search(r"\W[a-z]\Z", before) else end
            ends += [before] if not re.fullmatch("[a-z]", before) else []
        found += _range(ends[0], ends[-1], prefix) if ends else []
    return found


def _range(first: str, last: str, prefix: str) -> list[str]:
    (stem, low), (other, high) = (re.findall(r"(.*?)(\d+|\w)\Z", end)[0] for end in (first, last))
    if first == last:
        return [prefix + first]
    if stem == other and low.isdigit() and high.isdigit():
        return [f"{prefix}{stem}{number}" for number in range(int(low), int(high) + 1)]
    if stem == other and low.isalpha() and high.isalpha():
        return [prefix + stem + chr(code) for code in range(ord(low), ord(high) + 1)]
    return [f"{prefix}{first} to {prefix}{last}"]


@cache
def steps(name: str) -> list[str]:
    """The way to a section from its text, so that it begins with the way to any section that it lies in."""
    found = re.fullmatch(r"(§.*) (RSAV|SGB [IVX]+)", name)
    return re.findall(r"\w+", f"{found[2].replace(' ', '')} {found[1]}" if found else name)


def lies_in(name: str, whole: str) -> bool:
    return steps(name)[: len(steps(whole))] == steps(whole)


def rows_of(citation: str, rows: Sequence[tuple[str, int]]) -> list[int]:
    """The rows that a citation names or lies in, from their names. A whole does not cover its parts; a range does."""
    first, _, last = citation.partition(" to ")
    if not last:
        return [row for name, row in rows if lies_in(first, name)][-1:]
    ends = [[row for name, row in rows if lies_in(name, end)] or rows_of(end, rows) for end in (first, last)]
    return list(range(ends[0][0], ends[1][-1] + 1)) if all(ends) else []
