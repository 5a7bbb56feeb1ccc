"""Why a Kasse's Zuweisungen changed from one run to another. docs/controlling.md gives the order of the causes."""

from calendar import isleap
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from morbirsa._seeds import FAMILIES
from morbirsa.audit.amounts import ZERO, amount, rate, rounded
from morbirsa.audit.database import Row

CAUSES = ("klassifikation", "bestand", "demografie", "region", "morbiditaet", "preise", "sonstiges")

Items: TypeAlias = Mapping[str, Mapping[str, Row]]  # by position and label
ByAge: TypeAlias = dict[tuple[str, str], int]  # days by age group and HMG
_Euros: TypeAlias = defaultdict[str, Decimal]  # by cause

_CAUSE_OF = {family["position"]: family["ursache"] for family in FAMILIES}
_BY_AGE = [family["position"] for family in FAMILIES if family["teilt_auf"] == "true"]
_LAOKG = {"grundpauschale", "bas_korrektur_laokg", *(row["position"] for row in FAMILIES if row["bereich"] == "laokg")}
_KRANKENGELD = {"krankengeld", "bas_korrektur_krankengeld"}
# The positions with an item that is a share of other positions, in the order in which they are computed
_SHARES_OF = {
    "korrekturfaktor_laokg": _LAOKG,
    "korrekturfaktor_krankengeld": _KRANKENGELD,
    "verwaltung": {*_LAOKG, *_KRANKENGELD, "korrekturfaktor_laokg", "korrekturfaktor_krankengeld", "risikopool"},
    "verwaltung_kuerzung": {"verwaltung"},
}


@dataclass(frozen=True)
class Side:
    year: int
    items: Items

    def days(self) -> dict[str, Decimal]:
        """By AGG, AusAGG or WLG."""
        return {name: item["menge"] for position in _BY_AGE for name, item in self.items.get(position, {}).items()}


class Split:
    """`by_age` has A's days by age group and HMG under B's classification, if they are known."""

    def __init__(self, a: Side, b: Side, by_age: ByAge | None) -> None:
        self._a, self._b = a, b
        # B's days count as if its year were as long as A's. So a leap day is a matter of prices, and not of size.
        self._calendar = Decimal(365 + isleap(a.year)) / (365 + isleap(b.year))
        days_a, days_b = a.days(), b.days()
        self._growth = sum(days_b.values(), ZERO) * self._calendar / sum(days_a.values())
        self._regrouped: dict[str, Decimal] | None = None if by_age is None else defaultdict(Decimal)
        self._expected: dict[str, Decimal] = defaultdict(Decimal)
        for (age, hmg), days in (by_age or {}).items():
            if self._regrouped is not None and days:
                self._regrouped[hmg] += days
                self._expected[hmg] += days * days_b.get(age, ZERO) * self._calendar / days_a[age]
        self._euros: dict[str, _Euros] = defaultdict(lambda: defaultdict(Decimal))
        self.by_hmg: list[Row] = []
        positions = sorted(a.items.keys() | b.items.keys())
        for position in [*(each for each in positions if each not in _SHARES_OF), *_SHARES_OF]:
            before, after = a.items.get(position, {}), b.items.get(position, {})
            for label in sorted(before.keys() | after.keys()):
                if (before.get(label) or after[label])["einheit"] != "EUR":
                    self._counted(position, label, before.get(label), after.get(label))
            self._in_euros(position, *([i for i in side.values() if i["einheit"] == "EUR"] for side in (before, after)))

    def causes(self, change: Decimal) -> dict[str, Decimal]:
        """`sonstiges` takes the cents that rounding leaves."""
        found = {cause: rounded(sum((own[cause] for own in self._euros.values()), ZERO)) for cause in CAUSES[:-1]}
        return found | {"sonstiges": change - sum(found.values())}

    def _counted(self, position: str, label: str, a: Row | None, b: Row | None) -> None:
        """An item that is paid by days, heads or members. All but the prices are taken at A's rate."""
        item, euros = a or b or {}, self._euros[position]
        calendar = self._calendar if item["einheit"] == "days" else Decimal(1)
        price = rate(a) if a else rate(item) / calendar
        old, new = a["menge"] if a else ZERO, b["menge"] * calendar if b else ZERO
        start, cause = old, _CAUSE_OF.get(position, "sonstiges")
        if item["einheit"] == "members":
            cause = "bestand"
        elif position == "hmg" and self._regrouped is not None:
            start = self._regrouped[label]
        elif item["schluessel"] == "gruppe" and not (a and b):  # A group that only one of the two models has
            start = new / self._growth if self._growth else ZERO
        expected = self._expected[label] if position == "hmg" and self._regrouped is not None else start * self._growth
        euros["klassifikation"] += (start - old) * price
        euros["bestand"] += start * (self._growth - 1) * price
        euros["demografie"] += (expected - start * self._growth) * price
        euros[cause] += (new - expected) * price
        euros["preise"] += (amount(b) if b else ZERO) - new * price
        if position == "hmg" and (effect := rounded((new - expected) * price)):
            days = {"tage_erwartet": rounded(expected / calendar, 0), "tage": rounded(new / calendar, 0)}
            self.by_hmg.append({"risikogruppe": label, **days, "betrag": effect})

    def _in_euros(self, position: str, a: list[Row], b: list[Row]) -> None:
        """A share of other positions moves with their causes. An amount of the Kasse's own grows with its size."""
        euros, before = self._euros[position], sum(map(amount, a), ZERO)
        if position in _SHARES_OF:
            base = sum((item["menge"] for item in a), ZERO)
            share = before / base if base else ZERO
            moved = {cause: share * sum(self._euros[each][cause] for each in _SHARES_OF[position]) for cause in CAUSES}
        else:
            moved = {"bestand": before * (self._growth - 1)}
        for cause, value in moved.items():
            euros[cause] += value
        rest = "preise" if position in _SHARES_OF and position != "verwaltung_kuerzung" else "sonstiges"
        euros[rest] += sum(map(amount, b), ZERO) - before - sum(moved.values())
