"""Builds a delivery without dbt, and says what a user would have seen."""

import re
import shutil
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from damage.deliveries import Delivery
from morbirsa import build
from mutation import builder
from mutation.compiler import Dbt

_MONEY = """
    select betriebsnummer, sum(betrag) from (
        select betriebsnummer, betrag from zuweisungen
        union all
        select betriebsnummer, betrag from monatszuweisungen
        union all
        select betriebsnummer, betrag from korrekturbetraege
    )
    group by all
"""
# A warning is known by its check, or else by its words before the names and figures.
_WARNINGS = """
    select tabelle || ' ' || coalesce(pruefung, split_part(grund, ':', 1)), arg_min(tabelle || ': ' || grund, rang)
    from warnungen group by all order by min(rang)
"""
_IMPLAUSIBLE = "select zeile from meldungen where warnung and pruefung is not null order by rang"


@dataclass(frozen=True)
class Seen:
    money: dict[str, Decimal] = field(default_factory=dict)
    warnings: dict[str, str] = field(default_factory=dict)
    implausible: list[str] = field(default_factory=list)
    refusal: str = ""

    def moved(self, clean: "Seen") -> Decimal:
        """The largest change in a Kasse's money, as a share of it."""
        return max(abs(self.money.get(kasse, 0) / amount - 1) for kasse, amount in clean.money.items() if amount)

    def naming(self, table: str, clean: "Seen") -> str | None:
        """A line of the refusal, or else a new warning, that names the table."""
        lines = self.refusal.splitlines() or [text for key, text in self.warnings.items() if key not in clean.warnings]
        return next((line for line in lines if re.search(rf"\b{table}\b", line)), None)


class Bench:
    def __init__(self, scratch: Path) -> None:
        self.dbt = Dbt(scratch / "dbt")
        self.output = scratch / "output"

    def run(self, folder: Path, lauf: str, excluded: tuple[str, ...] = (builder.EXPORT,)) -> Seen:
        shutil.rmtree(self.output, ignore_errors=True)
        self.output.mkdir()
        nodes = self.dbt.nodes | {"einstellungen": self.dbt.einstellungen(build.Settings(folder, 2021, lauf))}
        outcome = builder.build(builder.Program(nodes, self.dbt.functions), self.output, excluded=excluded)
        if failures := [f"{name}: {text}" for name, text in outcome.failures.items()]:
            return Seen(refusal=str(build._explain(failures, self.output)))
        with builder.connect(self.output, read_only=True) as con:
            money, warnings, lines = (con.sql(query).fetchall() for query in (_MONEY, _WARNINGS, _IMPLAUSIBLE))
        return Seen(dict(money), dict(warnings), [line for (line,) in lines])

    def results_of(self, delivery: Delivery) -> Path:
        self.run(delivery.folder, delivery.lauf, excluded=())
        return self.output
