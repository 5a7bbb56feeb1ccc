"""Puts the site together. Its pages are templates that a few lines of script swap in, so that it opens at once."""

import csv
import json
import re
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

import duckdb
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from sqlglot import ParseError

from morbirsa import build, code, scratch
from morbirsa.documents.rendering import templates_of
from morbirsa.errors import RunError
from morbirsa.lineage import _citations, _rechenwege, columns, nodes, sections
from morbirsa.lineage._rechenwege import Way
from morbirsa.lineage.nodes import Node
from morbirsa.project import PROJECT
from morbirsa.results.record import DATABASE
from morbirsa.synth import generate

_INSURED = 1000
_LEXERS = {"sql": "sql+jinja", "python": "python", "csv": "text"}
# What the map says of each stage
_SUMMARIES = {
    "01_eingabe": ("Deliveries", "The Kassen's Satzarten, the classification, given results"),
    "02_regeln": ("Rules", "The year's rules, Läufe, groups, Kassen and mergers"),
    "03_pruefung": ("The gate", "What is refused before anything is computed"),
    "04_versicherte": ("Insured", "Master records, and what the prior year decides"),
    "05_morbiditaet": ("Morbidity", "Diagnoses and prescriptions to DxG and HMG"),
    "06_besetzung": ("Besetzung", "Days per Kasse and risk group"),
    "07_gewichte": ("Weights", "Spending, Risikopool and the regression"),
    "08_zuschlaege": ("Zuschläge", "Key figures, and euros per day and group"),
    "09_zuweisungen": ("Zuweisungen", "The Jahresausgleich and its correction"),
    "10_abschlag": ("The months", "Grundlagenbescheide, instalments and balances"),
    "11_folgen": ("What follows", "Set-off, audits, levy, Einkommensausgleich, fees"),
    "12_befunde": ("Findings", "Quality of data and model, explanations"),
    "13_ergebnisse": ("Results", "Identities, and the result files"),
}


def site() -> str:
    found, ways, worked = _built()
    every = found | nodes._called_code([node for node in found.values() if node.stage])
    rules: dict[str, list[dict[str, str]]] = defaultdict(list)
    for row in csv.DictReader(found["regeln.csv"].code.splitlines()):
        rules[row["name"]].append(row)
    data = {
        "patterns": _citations.PATTERNS,
        "sections": sections.index(every.values()),
        "coverage": sections._coverage(),
        "readings": sections.readings(),
        "nodes": {node.id: {"name": node.name, "kind": node.kind, "about": node.about} for node in every.values()},
        "search": _searched(every, ways, rules),
        **_graph(found),
    }
    environment = templates_of("morbirsa.lineage")
    environment.filters |= {"lines": _lines, "cited": _cited}
    return environment.get_template("site.html").render(
        version=version("morbirsa"),
        nodes=every,
        flow=_in_order(found),
        stages={name: _SUMMARIES[name] for name in build.STAGES},
        ways=ways,
        worked=worked,
        rules=rules,
        readers={
            name: [n.id for n in found.values() if n.stage and re.search(rf"\b{name}\b", n.code)] for name in rules
        },
        colours=Markup(HtmlFormatter(style="friendly").get_style_defs(".code")),
        data=Markup(json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")),
    )


def _example_input(folder: Path) -> None:
    """All Läufe of a few synthetic insured, with BAS-Korrekturen, so that nearly every position arises."""
    generate(folder, _INSURED, seed=8, lauf="all")  # Its first Kasse has a KEG, an AusAGG and a Risikopool case.
    (folder / "bas_korrekturen.csv").write_text("betriebsnummer,laokg,krankengeld\n00900001,20000,3000\n")


def _built() -> tuple[dict[str, Node], list[Way], dict[str, str]]:
    """The manifest has no types, no compiled SQL and no numbers, so the project is built."""
    ways = _rechenwege.ways()
    steps = [step for way in ways for step in (*way.quantity, *way.rate, *way.amount)]
    with scratch.folder() as folder:
        work = folder / "output"
        work.mkdir()
        _example_input(folder / "input")
        build.build(build.Settings(folder / "input", 2021, "all"), work)
        manifest = build.parsed(work, code.checksum(PROJECT))
        with duckdb.connect(work / DATABASE, read_only=True) as con:
            found = nodes.read(manifest, con, work / "dbt" / "compiled" / "morbirsa")
            worked = _rechenwege.worked(con, steps)
    for step in steps:
        model, name = step.column.split(".")
        column = found[model].columns[name]
        column["description"] = column["description"] or _rechenwege.step(step.key.partition(":")[0]).formula
    return found, ways, worked


def _in_order(found: dict[str, Node]) -> list[Node]:
    """Each after those that it reads, and as soon after them as can be."""
    ordered: dict[str, Node] = {}

    def visit(node: Node) -> None:
        if node.id not in ordered:
            for parent in node.parents:
                visit(found[parent])
            ordered[node.id] = node

    for node in sorted(found.values(), key=lambda node: node.stage):
        visit(node)
    return list(ordered.values())


def _searched(every: dict[str, Node], ways: list[Way], rules: dict[str, list[dict[str, str]]]) -> list[list[str]]:
    """What a word can find: its kind, address, name, and the text beside it."""
    found = [
        ["Positions", f"position/{row['folge']}", f"{row['nummer']} {row['bezeichnung']}".strip(), row["position"]]
        for row in (way.position for way in ways)
    ]
    for name, rows in rules.items():
        values = "; ".join(f"{row['wert']} in {row['von']}-{row['bis']} ({row['quelle']})" for row in rows)
        found.append(["Rules", f"rule/{name}", name, values])
    found += [["Sections", f"search/{row.title}", row.title, row.subject] for row in _citations.table()]
    found += [["Models, tables and code", f"model/{node.id}", node.name, node.about] for node in every.values()]
    return found + [
        ["Columns", f"model/{node.id}/{name}", f"{node.name}.{name}", column["description"]]
        for node in every.values()
        for name, column in node.columns.items()
    ]


def _graph(found: dict[str, Node]) -> dict[str, Any]:
    """The columns, and for each the numbers of those that it rests on: as values, and as conditions."""
    numbers = {
        column: number
        for number, column in enumerate((n.id, name) for n in found.values() for name in (*n.columns, columns.ROWS))
    }
    edges: list[list[list[int]]] = [[[], []] for _ in numbers]
    for node in (node for node in found.values() if node.compiled):
        try:
            used = columns.uses(node, found)
        except (ValueError, ParseError) as error:
            raise RunError(f"The columns of {node.path} cannot be traced: {error}") from None
        for name, uses in used.items():
            uses |= {(node.id, columns.ROWS, True)} if name != columns.ROWS else set()
            edges[numbers[node.id, name]] = [
                sorted(numbers[parent, column] for parent, column, condition in uses if condition == wanted)
                for wanted in (False, True)
            ]
    return {"columns": list(numbers), "edges": edges}


def _cited(text: str) -> list[str]:
    return list(dict.fromkeys(sections.cited(text)))


def _lines(node: Node) -> list[Markup]:
    lexer = get_lexer_by_name(_LEXERS[node.language], stripnl=False)
    return [Markup(line) for line in highlight(node.code, lexer, HtmlFormatter(nowrap=True)).splitlines()]
