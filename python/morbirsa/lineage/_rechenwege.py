"""Each position's Rechenweg, from rechenwege.yml: the steps to its quantity and its rate, with worked numbers."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from string import Template
from typing import Any

import yaml
from duckdb import DuckDBPyConnection

from morbirsa.queries import POSITIONS

_FILE = Path(__file__).with_name("rechenwege.yml")


@dataclass(frozen=True)
class Step:
    """rechenwege.yml explains the fields."""

    key: str
    title: str
    column: str
    section: str
    formula: str
    example: str = ""
    rules: list[str] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)
    also: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Way:
    """The steps of the `rate` leave out those of the `quantity`. The last of the `amount` is the position."""

    position: dict[str, str]  # its row of the seed
    quantity: list[Step]
    rate: list[Step]
    amount: list[Step]
    quantity_inputs: list[str]
    other_inputs: list[str]


@cache
def _described() -> dict[str, Any]:
    return dict(yaml.safe_load(_FILE.read_text(encoding="utf-8")))


def step(name: str) -> Step:
    """`days:hmg` is the step `days`, with `hmg` for its `$of` and with what its `cases` say of that."""
    key, _, of = name.partition(":")
    given = dict(_described()["steps"][key])
    given |= given.pop("cases", {}).get(of, {})

    def filled(text: str) -> str:
        return Template(text).safe_substitute(of=of, OF=_described()["names"].get(of, of))

    values: dict[str, Any] = {
        column: [*map(filled, value)] if isinstance(value, list) else filled(value) for column, value in given.items()
    }
    return Step(name, **values)


def _before(names: Iterable[str], *, shown_only: bool) -> list[Step]:
    """These steps and those that they come after, each after its own."""
    found: dict[str, Step] = {}

    def visit(name: str) -> None:
        if name not in found:
            own = step(name)
            for earlier in own.after + ([] if shown_only else own.also):
                visit(earlier)
            found[name] = own

    for name in names:
        visit(name)
    return list(found.values())


def _inputs(names: Iterable[str]) -> list[str]:
    return sorted({name for each in _before(names, shown_only=False) for name in each.inputs})


def ways() -> list[Way]:
    found = []
    for row in csv.DictReader(POSITIONS.read_text(encoding="utf-8").splitlines()):
        given = _described()["positions"]["jahr" if "jahr" in row["bescheid"] else "monatlich"][row["position"]]
        parts = [given.get(part, []) for part in ("quantity", "rate", "amount")]
        quantity, rate, amount = (_before(part, shown_only=True) for part in parts)
        counted = _inputs(parts[0])
        others = [name for name in _inputs(parts[1] + parts[2]) if name not in counted]
        rate = [each for each in rate if each not in quantity]
        found.append(Way(row, quantity, rate, [s for s in amount if s not in quantity + rate], counted, others))
    return found


def worked(con: DuckDBPyConnection, steps: Iterable[Step]) -> dict[str, str]:
    """The worked number of each step, from a build of all Läufe. A step that does not arise there has none."""
    con.execute(_described()["helpers"])
    examples = {each.key: each.example for each in steps if each.example}
    found = {key: con.execute(f"select {example}").fetchone() for key, example in examples.items()}
    return {key: row[0] for key, row in found.items() if row and row[0]}
