"""Which difference from the official rates and days explains how many euros of a Bescheid."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa.documents.bescheid import COUNT, EUROS, RATE, Bescheid
from morbirsa.documents.official import Comparison
from morbirsa.errors import InputError
from morbirsa.queries import Row, query, rows

_BY_AGE = ("agg", "ausagg", "wlg")
_AREAS = {
    "laokg": ("grundpauschale", *_BY_AGE, "emg", "hmg", "keg", "rgg", "blg", "bas_korrektur_laokg"),
    "krankengeld": ("krankengeld", "bas_korrektur_krankengeld"),
}
_SPENDING = (*_AREAS["laokg"], *_AREAS["krankengeld"], "korrekturfaktor_laokg", "korrekturfaktor_krankengeld")
# The items of the view `posten` whose rate is a key figure, each with that and the line of its quantity
_KEY_FIGURES = {
    "Verwaltung per day": ("verwaltung_je_tag", "versichertentage"),
    "Zuweisungen for spending": ("verwaltung_je_euro", ""),
    "Satzungs- und Ermessensleistungen": ("satzung_ermessen_je_tag", "versichertentage"),
    "DMP": ("dmp_pauschale_je_tag", "versichertentage_dmp"),
    "members": ("anpassung_je_mitglied", "mitgliederzahl"),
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
        {"tabelle": "zuweisungen", "position": f"korrekturfaktor_{area}", "posten": "", "einheit": "EUR"}
        | {"menge": sum(_amount(item) for item in items if item["position"] in parts), "satz": Decimal(0), "faktor": 1}
        for area, parts in _AREAS.items()
        if f"zuweisungsfaktor_{area}" in official
        and not any(item["position"] == f"korrekturfaktor_{area}" or item["tabelle"] != "zuweisungen" for item in items)
    ]


def _amount(item: Row) -> Decimal:
    return Decimal(item["menge"] * item["satz"] * item["faktor"])


def _order(item: Row) -> int:
    """What another item's quantity follows from comes first."""
    stages = {"korrekturfaktor_laokg": 2, "korrekturfaktor_krankengeld": 2, "verwaltung": 3, "verwaltung_kuerzung": 4}
    return stages.get(item["position"], 0 if item["posten"][-4:].isdigit() else 1)


class _Walk:
    def __init__(self, official: dict[str, Decimal], knappschaft: bool) -> None:
        self._official, self._knappschaft = official, knappschaft
        self._fewer: dict[str, Decimal] = defaultdict(Decimal)  # days or heads, by position
        self._before_factor: dict[str, Decimal] = defaultdict(Decimal)  # euros, by the name of the rate
        self.found: list[Cause] = []

    def add(self, item: Row) -> None:
        position, (subject, rate) = item["position"], self._rate(item)
        quantity, (factor_name, factor) = self._quantity(item), self._factor(item, subject)
        self._before_factor[subject] += item["menge"] * item["satz"] - quantity * rate
        if item["posten"][-4:].isdigit():
            self._fewer[position] += item["menge"] - quantity
        kind, offset = "base" if item["einheit"] == "EUR" else "quantity", position.startswith("korrekturfaktor")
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
            shift = item["posten"].startswith("Angleichung")
            euros = effects[2] + sum(each.euros for each in earlier)
            self.found.append(Cause(position, factor_name, "factor", item["faktor"] + shift, factor + shift, euros))

    def _or_ours(self, name: str, ours: Decimal) -> Decimal:
        return self._official.get(name, ours)

    def _rate(self, item: Row) -> tuple[str, Decimal]:
        posten, unit = item["posten"], "monat" if item["einheit"] == "heads" else "tag"
        if item["position"].startswith("korrekturfaktor"):
            name = item["position"].replace("korrekturfaktor", "zuweisungsfaktor")
            return name, self._or_ours(name, item["satz"] + 1) - 1
        if posten[-4:].isdigit():
            return posten, self._or_ours(f"{posten.lower()} zu_abschlag_je_{unit}", item["satz"])
        name = f"grundpauschale_je_{unit}" if "Grundpauschale" in posten else _KEY_FIGURES.get(posten, ("",))[0]
        name += "_knappschaft" * (self._knappschaft and name == "verwaltung_je_tag")
        return name or item["position"], self._or_ours(name, item["satz"]) if name else item["satz"]

    def _quantity(self, item: Row) -> Decimal:
        posten, position, ours = item["posten"], item["position"], Decimal(item["menge"])
        if posten[-4:].isdigit():
            column = "versicherte" if item["einheit"] == "heads" else "versichertentage"
            return self._or_ours(f"{posten.lower()} {column}", ours)
        if posten.startswith("Angleichung"):
            return ours - self._fewer[position]
        if position == "verwaltung_kuerzung":
            part = posten.split()[-1]
            return ours - self._before_factor[part] - self._before_factor[f"{part}_knappschaft"]
        bases = _SPENDING if posten == "Zuweisungen for spending" else _AREAS.get(position.partition("faktor_")[2], ())
        if bases:
            return ours - sum(each.euros for each in self.found if each.position in bases)
        line = "versichertentage" if position == "grundpauschale" else _KEY_FIGURES.get(posten, ("", ""))[1]
        if line == "versichertentage":
            counted = ours - sum(self._fewer[art] for art in _BY_AGE)
            return self._or_ours(line, self._or_ours("menge", counted))
        if posten == "DMP":
            ours = self._or_ours("dmp versichertentage", ours)
        return self._or_ours(line, ours)

    def _factor(self, item: Row, rate: str) -> tuple[str, Decimal]:
        if item["tabelle"] == "bescheidpositionen":
            name, shift = f"angleichungsfaktor_{item['position']}", item["posten"].startswith("Angleichung")
            return name, self._or_ours(name, item["faktor"] + shift) - shift
        part = item["posten"].split()[-1] if item["position"] == "verwaltung_kuerzung" else rate
        name = "zuweisungsfaktor_" + part.removesuffix("_knappschaft").replace("ermessen_je_tag", "ermessen")
        own = item["position"] in ("verwaltung", "verwaltung_kuerzung", "satzung_ermessen")
        return name, self._or_ours(name, item["faktor"]) if own else item["faktor"]
