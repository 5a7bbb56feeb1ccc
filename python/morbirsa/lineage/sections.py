"""Where each section of the texts is cited, line by line, and how the manual reads it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from functools import cache
from typing import Any

from markdown_it import MarkdownIt

from morbirsa.lineage import _citations
from morbirsa.lineage.nodes import _CODE, LAW, SEED, Node
from morbirsa.project import PROJECT

_HEADER_LINES = 4
_TEXTS = ("FL", "VB", "ÄB", "RSAV", "SGB V")
_RULE_SEEDS = ("regeln", "regeln_laeufe", "regeln_risikogruppen", "regeln_sonderfaelle", "konten")
_STATUTES = "https://www.gesetze-im-internet.de"
_ROWS = [(name, at) for at, row in enumerate(_citations.table()) for name in row.names]


def cited(text: str, paragraph: str = "") -> Iterator[str]:
    """The sections of our texts that a line names. A comment may begin with an Absatz of its model's `paragraph`."""
    if paragraph:
        text = re.sub(r"-- (?=Abs\. )", f"-- {paragraph} ", text)
    for citation in _citations.citations(text):
        ends = citation.split(" to ")
        inner = _citations.rows_of(citation, _ROWS)[1:-1] if ends[1:] else []
        between = [name for name, at in _ROWS if at in inner]
        yield from filter(_exists, [ends[0], *between, *ends[1:]])


@cache
def _exists(section: str) -> bool:
    """In our texts, unlike § 13 SGB V."""
    return any(_citations.lies_in(section, name) or _citations.lies_in(name, section) for name, _ in _ROWS)


def _coverage() -> list[dict[str, Any]]:
    return [asdict(row) | {"title": row.title, "names": row.names} for row in _citations.table()]


def index(nodes: Iterable[Node]) -> dict[str, dict[str, Any]]:
    """Each section with its places: node, line, text and rank. The models that are about it come first."""
    places = defaultdict(list)
    for node in nodes:
        paragraph = re.match(r"§ \d+[a-z]?", node.about)
        lines = node.code.splitlines()
        head = next((n for n, line in enumerate(lines) if not line.startswith(("--", '"""'))), 0)
        seen, about = set(), list(cited(node.about))
        own = {each for line in lines for each in cited(line) if any(each.startswith(above) for above in about)}
        for number, line in enumerate(lines):
            for section in set(cited(line, paragraph[0] if paragraph else "")):
                if node.kind != SEED or section not in seen:
                    seen.add(section)
                    does = node.kind in (LAW, _CODE) and not node.stage.startswith("12_")
                    rank = int(number < head or section not in own) if does else 3 - (node.name in _RULE_SEEDS)
                    places[section].append([node.id, number + 1, line.strip(), rank])
    places |= {name: [] for name, _ in _ROWS if name not in places}
    return {
        section: {
            "places": sorted(found, key=lambda place: (place[3], place[1] < _HEADER_LINES)),
            "link": _link(section),
        }
        for section, found in sorted(places.items(), key=lambda item: _order(item[0]))
    }


def _order(section: str) -> list[str]:
    law = next(name for name in _TEXTS if name in section)
    return [str(_TEXTS.index(law)), *(part.rjust(4) for part in re.findall(r"\d+|[^\W\d]+", section.replace(law, "")))]


def _link(section: str) -> str:
    if not section.startswith("§"):
        return ""
    return f"{_STATUTES}/{'rsav' if section.endswith('RSAV') else 'sgb_5'}/__{section.split()[1]}.html"


def readings() -> list[dict[str, Any]]:
    """The manual's rows that begin with a citation, and its sections that have one in their heading, as HTML."""
    markdown, found = MarkdownIt(options_update={"html": False}).enable("table"), []
    for page in ("method.md", "years.md", "rsav.md"):
        text = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", (PROJECT / "docs" / page).read_text(encoding="utf-8"))
        listed = [] if page == "rsav.md" else re.findall(r"^\| ((?:FL|VB|ÄB|§) [^|]*) \| (.*) \|$", text, re.M)
        rows = [(title, cells.replace(" | ", "\n\n")) for title, cells in listed]
        for title, body in [*rows, *re.findall(r"^## ([^\n]*§[^\n]*)\n(.*?)(?=^## |\Z)", text, re.M | re.S)]:
            sections = sorted(set(cited(title)))
            found.append({"sections": sections, "title": f"{title}, in docs/{page}", "html": markdown.render(body)})
    return found
