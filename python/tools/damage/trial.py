"""Builds a delivery without dbt, and says what a user would have seen."""

import re
import shutil
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from morbirsa import build
from morbirsa.errors import InputError, RunError
from tools.builder import building
from tools.damage.deliveries import Delivery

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
        self.output = scratch / "output"

    def run(self, folder: Path, lauf: str, selection: tuple[str, ...] = ("--exclude", building.EXPORT)) -> Seen:
        shutil.rmtree(self.output, ignore_errors=True)
        self.output.mkdir()
        try:
            building.build_from(None, build.Settings(folder, 2021, lauf), self.output, selection)
        except (InputError, RunError) as error:
            return Seen(refusal=str(error))
        with building.connect(self.output, read_only=True) as con:
            money, warnings, lines = (con.sql(query).fetchall() for query in (_MONEY, _WARNINGS, _IMPLAUSIBLE))
        return Seen(dict(money), dict(warnings), [line for (line,) in lines])

    def results_of(self, delivery: Delivery) -> Path:
        self.run(delivery.folder, delivery.lauf, selection=())
        return self.output
