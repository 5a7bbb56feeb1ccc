"""Where each section of the texts is cited, line by line, and how the manual reads it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from markdown_it import MarkdownIt

from morbirsa.lineage.nodes import LAW, SEED, Node
from morbirsa.project import PROJECT

_LAST_OF_RSAV = 27
_HEADER_LINES = 4
_TEXTS = ("FL", "VB", "ÄB", "RSAV", "SGB V")
_RULE_SEEDS = ("regeln", "regeln_laeufe", "regeln_risikogruppen", "regeln_sonderfaelle", "konten")
_STATUTES = "https://www.gesetze-im-internet.de"
_VB = r"[A-T]\.\d(?:\.[a-z]\b(?:\.[ivx]+\b)?)?"
_FL = r"\d(?:\.\d+)+(?: [a-d]\b(?! [a-z]))?"
_CHAPTER = r"(?:[IVX]+|[A-T])(?=[,:;)'\"]|\.(?!\w)|$| Pos| Anlage| Sp| Nr)"
_NUMBERS = r"\d+a?(?:(?:, |-| and )\d+a?\b)*"
_PARTS = rf"(?: Abs\. ({_NUMBERS}))?(?: Satz ({_NUMBERS}))?(?: Nr\. (\d+))?"


def cited(text: str, paragraph: str = "") -> Iterator[str]:
    """The sections that a line names. A comment may begin with an Absatz of its model's `paragraph`."""
    if paragraph:
        text = re.sub(r"-- (?=Abs\. )", f"-- {paragraph} ", text)
    for first, last in re.findall(rf"\b({_VB})(?:-({_VB}|[a-z]\b))?", text):
        yield from (f"VB {each}" for each in _range(first, last))
    for listed in re.findall(r"(?:\bVB |^\s*-- (?=[A-Z]+[,:.]))((?:(?!FL |ÄB |§)[^:])*:?)", text):
        yield from (f"VB {each}" for each in re.findall(rf"(?:^|, )({_CHAPTER})", listed))
    for listed in re.findall(rf"\bFL ((?:(?:{_FL}|\d\b)(?:-[a-d]\b)?(?:, |-)?)+)", text):
        for first, last in re.findall(rf"({_FL}|\d)(?:-({_FL}|[a-d]\b))?", listed):
            yield from (f"FL {each}" for each in _range(first, last))
    for chapter, number in re.findall(r"ÄB ([IV]+)(?: Nr\. (\d))?", text):
        yield f"ÄB {chapter}" + (f" Nr. {number}" if number else "")
    for number, absaetze, saetze, point in re.findall(rf"§ (\d+[a-z]?){_PARTS}", text):
        law = "RSAV" if int(number.rstrip("abcdefghijklmnopqrstuvwxyz")) <= _LAST_OF_RSAV else "SGB V"
        if re.search(rf"§ {number}\b[^§]*?SGB (V?I|V\b)", text) and (law == "RSAV" or "SGB V" not in text):
            continue  # such as § 13 Abs. 2 SGB V, which is not the RSAV's
        for absatz in _numbers(absaetze):
            for satz in _numbers(saetze):
                parts = {"§": number, "Abs.": absatz, "Satz": satz, "Nr.": point}
                yield " ".join([*(f"{word} {value}" for word, value in parts.items() if value), law])


def _range(first: str, last: str) -> list[str]:
    """`F.2-F.5` and `F.1.b-g` name each section between; a range over several levels names its ends."""
    last = first[:-1] + last if len(last) == 1 else last
    if last and first[:-1] == last[:-1]:
        return [first[:-1] + chr(code) for code in range(ord(first[-1]), ord(last[-1]) + 1)]
    return [first, last] if last else [first]


def _numbers(listed: str) -> list[str]:
    spans = re.findall(r"(\d+a?)(?:-(\d+a?))?", listed)
    return [each for first, last in spans for each in _range(first, last)] or [""]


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
                    does = node.kind == LAW and not node.stage.startswith("12_")
                    rank = int(number < head or section not in own) if does else 3 - (node.name in _RULE_SEEDS)
                    places[section].append([node.id, number + 1, line.strip(), rank])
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
        rows = [] if page == "rsav.md" else re.findall(r"^\| ((?:FL|VB|ÄB|§) [^|]*) \| ([^|]*) \|$", text, re.M)
        for title, body in [*rows, *re.findall(r"^## ([^\n]*§[^\n]*)\n(.*?)(?=^## |\Z)", text, re.M | re.S)]:
            sections = sorted(set(cited(title)))
            found.append({"sections": sections, "title": f"{title}, in docs/{page}", "html": markdown.render(body)})
    return found
