"""Which difference from the official rates and days explains how many euros of a Bescheid."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa._seeds import FAMILIES
from morbirsa.documents.bescheid import COUNT, EUROS, RATE, Bescheid
from morbirsa.documents.official import Comparison
from morbirsa.errors import InputError
from morbirsa.queries import Row, query, rows

_BY_AGE = [family["position"] for family in FAMILIES if family["teilt_auf"] == "true"]
# The positions that each Korrekturfaktor applies to
_AREAS = {
    area: {*others, *(family["position"] for family in FAMILIES if family["bereich"] == area)}
    for area, others in {
        "laokg": ("grundpauschale", "bas_korrektur_laokg"),
        "krankengeld": ("bas_korrektur_krankengeld",),
    }.items()
}
_SPENDING = {*_AREAS["laokg"], *_AREAS["krankengeld"], "korrekturfaktor_laokg", "korrekturfaktor_krankengeld"}
# The keys of the items whose rate is a key figure, each with that and the line of its quantity
_KEY_FIGURES = {
    "verwaltung_je_tag": ("verwaltung_je_tag", "versichertentage"),
    "verwaltung_je_euro": ("verwaltung_je_euro", ""),
    "satzung_ermessen": ("satzung_ermessen_je_tag", "versichertentage"),
    "dmp": ("dmp_pauschale_je_tag", "versichertentage_dmp"),
    "mitglieder": ("anpassung_je_mitglied", "mitgliederzahl"),
}
_WORDS = {
    "rate": ("rate", "Satz"),
    "quantity": ("days or heads", "Menge"),
    "factor": ("factor", "Faktor"),
    "base": ("base, which the other differences move", "Bemessungsgrundlage"),
}


@dataclass(frozen=True)
class Value:
    """A key figure or a Zuschlag of a Lauf."""

    name: str
    ours: Decimal | None  # None for a key figure that the run does not have
    official: Decimal


@dataclass(frozen=True)
class Cause:
    position: str
    subject: str  # A group, or the name of a key figure
    kind: str
    ours: Decimal
    official: Decimal
    euros: Decimal

    @property
    def places(self) -> int:
        return {"quantity": COUNT, "base": EUROS}.get(self.kind, RATE)

    @property
    def english(self) -> str:
        return f"{self.subject}, {_WORDS[self.kind][0]}"

    @property
    def german(self) -> str:
        return f"{_WORDS[self.kind][1]} {self.subject}"


def values(con: DuckDBPyConnection, lauf: str, figures: list[Row]) -> list[Value]:
    """The figures that name no Kasse, beside the run's."""
    ours = {row["name"]: row["wert"] for row in rows(con, "from kenngroessen where lauf = $lauf", lauf=lauf)}
    groups = {row["risikogruppe"].lower(): row for row in rows(con, "from zuschlaege where lauf = $lauf", lauf=lauf)}
    found: dict[str, Value] = {}
    for figure in (figure for figure in figures if not figure["betriebsnummer"]):
        name, column = figure["position"], figure.get("spalte", "zu_abschlag_je_tag")
        if group := groups.get(name):
            value = Value(f"{group['risikogruppe']} {column}", group[column], figure["betrag"])
        elif "spalte" in figure:
            raise InputError(f"Official Zuschläge of Lauf {lauf}: the run has no group {name.upper()}.")
        else:
            value = Value(name, ours.get(name), figure["betrag"])
        if found.setdefault(value.name, value) != value:
            raise InputError(f"Official figures of Lauf {lauf}: {value.name} is given twice.")
    return list(found.values())


def causes(
    con: DuckDBPyConnection, bescheid: Bescheid, figures: list[Row], announced: list[Value], lines: list[Comparison]
) -> list[Cause]:
    """Each item is computed again from the official figures: first its quantity, then its rate, then its factor."""
    official = {each.name: each.official for each in announced} | {each.line.key: each.official for each in lines}
    official |= {
        f"{f['position']} {f['spalte']}": f["betrag"] for f in figures if f["betriebsnummer"] and "spalte" in f
    }
    official = {name.lower(): value for name, value in official.items()}
    stored = query(con, "posten", lauf=bescheid.lauf, kasse=bescheid.betriebsnummer)
    items = [item for item in stored if item["tabelle"] in ("zuweisungen", "bescheidpositionen")]
    walk = _Walk(official, any(line.key == "verwaltung_je_tag_knappschaft" for line in bescheid.lines))
    for item in sorted([*items, *_neutral_factors(items, official)], key=_order):
        walk.add(item)
    return sorted((each for each in walk.found if each.euros), key=lambda each: (-abs(each.euros), each.subject))


def _neutral_factors(items: list[Row], official: dict[str, Decimal]) -> list[Row]:
    """A Korrekturfaktor of 1 has no item of its own."""
    return [
        {"tabelle": "zuweisungen", "position": f"korrekturfaktor_{area}", "schluessel": "vor_korrekturfaktor"}
        | {"menge": sum(_amount(item) for item in items if item["position"] in parts), "einheit": "EUR"}
        | {"satz": Decimal(0), "faktor": 1}
        for area, parts in _AREAS.items()
        if f"zuweisungsfaktor_{area}" in official
        and not any(item["position"] == f"korrekturfaktor_{area}" or item["tabelle"] != "zuweisungen" for item in items)
    ]


def _amount(item: Row) -> Decimal:
    return Decimal(item["menge"] * item["satz"] * item["faktor"])


def _order(item: Row) -> int:
    """What another item's quantity follows from comes first."""
    stages = {"korrekturfaktor_laokg": 2, "korrekturfaktor_krankengeld": 2, "verwaltung": 3, "verwaltung_kuerzung": 4}
    return stages.get(item["position"], 0 if item["schluessel"] == "gruppe" else 1)


class _Walk:
    def __init__(self, official: dict[str, Decimal], knappschaft: bool) -> None:
        self._official, self._knappschaft = official, knappschaft
        self._fewer: dict[str, Decimal] = defaultdict(Decimal)  # days or heads, by position
        self._before_factor: dict[str, Decimal] = defaultdict(Decimal)  # euros, by the name of the rate
        self.found: list[Cause] = []

    def add(self, item: Row) -> None:
        position, (subject, rate) = item["position"], self._rate(item)
        quantity, (factor_name, factor) = self._quantity(item), self._factor(item)
        self._before_factor[subject] += item["menge"] * item["satz"] - quantity * rate
        if item["schluessel"] == "gruppe":
            self._fewer[position] += item["menge"] - quantity
        kind, offset = "base" if item["einheit"] == "EUR" else "quantity", item["schluessel"] == "vor_korrekturfaktor"
        effects = (
            (item["menge"] - quantity) * item["satz"] * item["faktor"],
            quantity * (item["satz"] - rate) * item["faktor"],
            quantity * rate * (item["faktor"] - factor),
        )
        self.found += [
            Cause(position, subject, kind, item["menge"], quantity, effects[0]),
            Cause(position, subject, "rate", item["satz"] + offset, rate + offset, effects[1]),
        ]
        if effects[2]:  # One line for all items of a position
            earlier = [each for each in self.found if (each.position, each.subject) == (position, factor_name)]
            self.found = [each for each in self.found if each not in earlier]
            shift = item["schluessel"] == "angleichung_grundpauschale"
            euros = effects[2] + sum(each.euros for each in earlier)
            self.found.append(Cause(position, factor_name, "factor", item["faktor"] + shift, factor + shift, euros))

    def _or_ours(self, name: str, ours: Decimal) -> Decimal:
        return self._official.get(name, ours)

    def _rate(self, item: Row) -> tuple[str, Decimal]:
        key, unit = item["schluessel"], "monat" if item["einheit"] == "heads" else "tag"
        if key == "vor_korrekturfaktor":
            name = item["position"].replace("korrekturfaktor", "zuweisungsfaktor")
            return name, self._or_ours(name, item["satz"] + 1) - 1
        if key == "gruppe":
            [group] = item["argumente"]
            return group, self._or_ours(f"{group.lower()} zu_abschlag_je_{unit}", item["satz"])
        name = _KEY_FIGURES.get(key, ("",))[0]
        if key in ("grundpauschale", "angleichung_grundpauschale"):
            name = f"grundpauschale_je_{unit}"
        name += "_knappschaft" * (self._knappschaft and name == "verwaltung_je_tag")
        return name or item["position"], self._or_ours(name, item["satz"]) if name else item["satz"]

    def _quantity(self, item: Row) -> Decimal:
        key, position, ours = item["schluessel"], item["position"], Decimal(item["menge"])
        if key == "gruppe":
            [group] = item["argumente"]
            column = "versicherte" if item["einheit"] == "heads" else "versichertentage"
            return self._or_ours(f"{group.lower()} {column}", ours)
        if key == "angleichung_grundpauschale":
            return ours - self._fewer[position]
        if key == "verwaltung_kuerzung":
            [part] = item["argumente"]
            return ours - self._before_factor[part] - self._before_factor[f"{part}_knappschaft"]
        if key in ("verwaltung_je_euro", "vor_korrekturfaktor"):
            bases = _SPENDING if key == "verwaltung_je_euro" else _AREAS[position.removeprefix("korrekturfaktor_")]
            return ours - sum(each.euros for each in self.found if each.position in bases)
        line = "versichertentage" if key == "grundpauschale" else _KEY_FIGURES.get(key, ("", ""))[1]
        if line == "versichertentage":
            counted = ours - sum(self._fewer[part] for part in _BY_AGE)
            return self._or_ours(line, self._or_ours("menge", counted))
        if key == "dmp":
            ours = self._or_ours("dmp versichertentage", ours)
        return self._or_ours(line, ours)

    def _factor(self, item: Row) -> tuple[str, Decimal]:
        key = item["schluessel"]
        if item["tabelle"] == "bescheidpositionen":
            name, shift = f"angleichungsfaktor_{item['position']}", key == "angleichung_grundpauschale"
            return name, self._or_ours(name, item["faktor"] + shift) - shift
        name = "zuweisungsfaktor_" + (item["argumente"][0] if key == "verwaltung_kuerzung" else key)
        own = item["position"] in ("verwaltung", "verwaltung_kuerzung", "satzung_ermessen")
        return name, self._or_ours(name, item["faktor"]) if own else item["faktor"]
