"""The input tables, seeds and models as the site shows them: dbt's manifest, with the types of a small build."""

import ast
import csv
import re
import textwrap
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from morbirsa.inputs.sql import qualified
from morbirsa.project import PROJECT

INPUT, SEED, LAW, CHECK, TECHNIQUE = "input", "seed", "law", "check", "technique"
_CODE = "code"  # An SQL function, or a module of the solver
_SOLVER = ("regression", "solver", "_variant_solver", "_algebra", "_equations")
_CHECKS = re.compile(r"03_|12_befunde/(daten|plausibilitaet)/|.*/pruefung/|13_.*/(identitaet|freigabe)")
_PLANS = re.compile(r"01_|02_regeln/laeufe/|.*/laeufe_|13_")
_GRAIN = re.compile(r"(?= One row\b)")


@dataclass(frozen=True)
class Rows:
    title: str
    columns: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Example:
    """A unit test."""

    name: str
    description: str
    given: list[Rows]
    expected: Rows


@dataclass
class Node:
    id: str  # The name; a seed's ends in .csv, and an input table's begins with `eingabe.`.
    name: str
    kind: str
    relation: tuple[str, str]
    about: str
    grain: str
    path: str
    stage: str = ""
    language: str = ""
    code: str = ""
    compiled: str = ""
    result: bool = False
    columns: dict[str, dict[str, str]] = field(default_factory=dict)  # type, unit and description
    parents: list[str] = field(default_factory=list)
    children: list[str] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)


def header(code: str, language: str) -> str:
    """A model's leading comment or docstring, as one paragraph."""
    if language == "python":
        return " ".join((ast.get_docstring(ast.parse(code)) or "").split())
    comment = takewhile(lambda line: line.startswith("--") and "depends_on:" not in line, code.splitlines())
    return " ".join(line.removeprefix("--").strip() for line in comment)


def read(manifest: Any, con: DuckDBPyConnection, compiled: Path) -> dict[str, Node]:
    """By id. `con` is the database of a build, and `compiled` its folder of compiled models."""
    declared = manifest.sources | {k: n for k, n in manifest.nodes.items() if n.resource_type in ("model", "seed")}
    nodes = {key: _node(each, con, compiled) for key, each in sorted(declared.items())}
    for key, node in nodes.items():
        for parent in sorted(set(getattr(declared[key], "depends_on_nodes", []))):
            node.parents.append(nodes[parent].id)
            nodes[parent].children.append(node.id)
    for test in manifest.unit_tests.values():
        given = [_rows(con, re.findall(r"'(\w+)'", each.input)[-1], each) for each in test.given]
        example = Example(test.name.replace("_", " "), test.description, given, _rows(con, test.model, test.expect))
        nodes[f"model.morbirsa.{test.model}"].examples.append(example)
    _hand_on_units(list(nodes.values()))
    return {node.id: node for node in nodes.values()}


def _called_code(models: list[Node]) -> dict[str, Node]:
    """By id, with the models and functions that call each as its children."""
    found = []
    for file in sorted((PROJECT / "macros" / "funktionen").glob("*.sql")):
        for block in file.read_text(encoding="utf-8").split("\n\n"):
            for name in re.findall(r"create or replace macro (rsa_fn\.\w+)", block):
                code, path = textwrap.dedent(block).strip(), f"macros/funktionen/{file.name}"
                found.append(
                    Node(name, name, _CODE, ("", ""), header(code, "sql"), "", path, language="sql", code=code)
                )
    for node in found:
        call = re.compile(rf"{re.escape(node.name)}\(")
        node.children = [each.id for each in (*models, *found) if each.code != node.code and call.search(each.code)]
    fitting = [node.id for node in models if node.language == "python" and "regression" in node.name]
    for module in _SOLVER:
        code, name = (Path(__file__).parents[1] / f"{module}.py").read_text(encoding="utf-8"), f"{module}.py"
        about, path = header(code, "python"), f"python/morbirsa/{name}"
        found.append(Node(name, name, _CODE, ("", ""), about, "", path, language="python", code=code, children=fitting))
    return {node.id: node for node in found}


def _node(declared: Any, con: DuckDBPyConnection, compiled: Path) -> Node:
    about, *grain = _GRAIN.split(" ".join(declared.description.split()), maxsplit=1)
    path, relation = Path(declared.original_file_path).as_posix(), (declared.schema, declared.identifier)
    node = Node(f"eingabe.{declared.name}", declared.name, INPUT, relation, about, "".join(grain).strip(), path)
    if declared.resource_type == "seed":
        node.id, node.kind, node.language = f"{node.name}.csv", SEED, "csv"
        node.code = (PROJECT / path).read_text(encoding="utf-8")
    elif declared.resource_type == "model":
        within = path.removeprefix("models/")
        node.id, node.stage, node.language = node.name, declared.fqn[1], str(declared.language)
        node.code, node.result = declared.raw_code, "ergebnistabelle" in declared.tags
        node.about = header(node.code, node.language)
        technique = ": technique." in about or _PLANS.match(within)
        node.kind = LAW if node.result else CHECK if _CHECKS.match(within) else TECHNIQUE if technique else LAW
        node.compiled = (compiled / path).read_text(encoding="utf-8")
    for name, kind, *_ in con.execute(f"describe {qualified(*relation)}").fetchall():
        column = declared.columns.get(name)
        node.columns[name] = {
            "type": "enum" if kind.startswith("ENUM") else kind.lower(),
            "unit": column.config.meta.get("unit", "") if column else "",
            "description": column.description if column else "",
        }
    return node


def _hand_on_units(nodes: list[Node]) -> None:
    """Only the contracts declare units. Another model's column has the one that its name has in all of them."""
    units: dict[str, set[str]] = defaultdict(set)
    for node in nodes:
        for name, column in node.columns.items():
            units[name] |= {column["unit"]} - {"", "text", "key"}
    for node in nodes:
        for name, column in node.columns.items():
            numeric = re.match(r"\w*int|decimal|double", column["type"])
            if numeric and len(units[name]) == 1 and name not in ("wert", "anzahl") and node.stage:
                column["unit"] = column["unit"] or min(units[name])


def _rows(con: DuckDBPyConnection, title: str, fixture: Any) -> Rows:
    if fixture.format == "sql":
        found = con.sql(f"select columns(*)::text from ({fixture.rows}\n)")
        return Rows(title, found.columns, [["" if cell is None else cell for cell in row] for row in found.fetchall()])
    rows = list(csv.DictReader(fixture.rows.splitlines())) if isinstance(fixture.rows, str) else fixture.rows or []
    columns = list(dict.fromkeys(name for row in rows for name in row))
    return Rows(title, columns, [["" if row.get(n) is None else str(row[n]) for n in columns] for row in rows])
