"""Builds a delivery without dbt, and says what a user would have seen."""

import re
import shutil
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from damage.deliveries import Delivery
from morbirsa.build import Settings
from morbirsa.errors import unmarked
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
_WARNINGS = "select tabelle || ' ' || coalesce(pruefung, split_part(grund, ':', 1)), tabelle || ': ' || grund from warnungen"


@dataclass(frozen=True)
class Seen:
    money: dict[str, Decimal] = field(default_factory=dict)
    warnings: dict[str, str] = field(default_factory=dict)
    refusal: str = ""
    crash: str = ""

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
        nodes = self.dbt.nodes | {"einstellungen": self.dbt.einstellungen(Settings(folder, 2021, lauf))}
        outcome = builder.build(builder.Program(nodes, self.dbt.functions), self.output, excluded=excluded)
        if failures := outcome.failures:
            refusal = "\n".join(message for text in failures.values() if (message := unmarked(text)))
            return Seen(refusal=refusal, crash="" if refusal else " ".join(f"{failures}".split())[:300])
        with builder.connect(self.output, read_only=True) as con:
            return Seen(dict(con.sql(_MONEY).fetchall()), dict(con.sql(_WARNINGS).fetchall()))

    def results_of(self, delivery: Delivery) -> Path:
        self.run(delivery.folder, delivery.lauf, excluded=())
        return self.output
