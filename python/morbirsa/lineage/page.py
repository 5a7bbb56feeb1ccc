"""Puts the site together. Its pages are templates that a few lines of script swap in, so that it opens at once."""

import csv
import json
from importlib.metadata import version
from typing import Any

import duckdb
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from sqlglot import ParseError

from morbirsa import build, code, scratch
from morbirsa._seeds import FAMILIES_WITH_ZUSCHLAG
from morbirsa.documents.rendering import templates_of
from morbirsa.errors import RunError
from morbirsa.lineage import columns, nodes, sections
from morbirsa.lineage.nodes import Node
from morbirsa.project import PROJECT
from morbirsa.queries import POSITIONS
from morbirsa.results.record import DATABASE
from morbirsa.synth import generate

_INSURED = 500
_LEXERS = {"sql": "sql+jinja", "python": "python", "csv": "text"}
_GROUP_POSITIONS = {family["art"] for family in FAMILIES_WITH_ZUSCHLAG}
# What the map says of each stage
_SUMMARIES = {
    "01_eingabe": ("Deliveries", "The Kassen's Satzarten, the", "classification, given results"),
    "02_regeln": ("Rules", "The year's rules, Läufe,", "groups, Kassen and mergers"),
    "03_pruefung": ("The gate", "What is refused before", "anything is computed"),
    "04_versicherte": ("Insured", "Master records, and what", "the prior year decides"),
    "05_morbiditaet": ("Morbidity", "Diagnoses and prescriptions", "to DxG and HMG"),
    "06_besetzung": ("Besetzung", "Days per Kasse", "and risk group"),
    "07_gewichte": ("Weights", "Spending, Risikopool", "and the regression"),
    "08_zuschlaege": ("Zuschläge", "Key figures, and euros", "per day and group"),
    "09_zuweisungen": ("Zuweisungen", "The Jahresausgleich", "and its correction"),
    "10_abschlag": ("The months", "Grundlagenbescheide,", "instalments and balances"),
    "11_folgen": ("What follows", "Set-off, audits, levy,", "Einkommensausgleich, fees"),
    "12_befunde": ("Findings", "Quality of data and model,", "explanations"),
    "13_ergebnisse": ("Results", "Identities, and", "the result files"),
}


def site() -> str:
    found = _built()
    data = {
        "sections": sections.index(found.values()),
        "readings": sections.readings(),
        "nodes": {node.id: {"name": node.name, "kind": node.kind, "about": node.about} for node in found.values()},
        **_graph(found),
    }
    environment = templates_of("morbirsa.lineage")
    environment.filters |= {"lines": _lines, "cited": _cited}
    return environment.get_template("site.html").render(
        version=version("morbirsa"),
        nodes=found,
        stages={name: _SUMMARIES[name] for name in build.STAGES},
        positions=_positions(),
        colours=Markup(HtmlFormatter(style="friendly").get_style_defs(".code")),
        data=Markup(json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")),
    )


def _built() -> dict[str, Node]:
    """The manifest has no types and no compiled SQL, so the project is built on a few synthetic insured."""
    with scratch.folder() as folder:
        work = folder / "output"
        work.mkdir()
        generate(folder / "input", _INSURED, seed=1)
        build.build(build.Settings(folder / "input", 2021), work)
        manifest = build.parsed(work, code.checksum(PROJECT))
        with duckdb.connect(work / DATABASE, read_only=True) as con:
            return nodes.read(manifest, con, work / "dbt" / "compiled" / "morbirsa")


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


def _positions() -> list[dict[str, str]]:
    """The lines of the Bescheid, each with the column that holds it."""
    rows = list(csv.DictReader(POSITIONS.read_text(encoding="utf-8").splitlines()))
    for row in rows:
        if row["position"] in _GROUP_POSITIONS:
            row["column"] = "zuweisungen_je_gruppe/betrag"
        else:
            row["column"] = "zuweisungen/betrag" if row["art"] == "betrag" else "erklaerung_bescheid/wert"
    return rows
