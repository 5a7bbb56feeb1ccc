"""VB X: the lines and the Anlage 1 of a Kasse's Bescheid, read from a result database."""

from dataclasses import dataclass
from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa.documents.notes import in_german
from morbirsa.documents.positions import section
from morbirsa.documents.rendering import german, rounded
from morbirsa.queries import Row, group_names, query, rows

DISCLAIMER = "Nachrechnung mit morbirsa. Dies ist kein amtlicher Bescheid des Bundesamtes für Soziale Sicherung."
COUNT, EUROS, RATE = 0, 2, 12  # Decimal places

_TITLES = {
    "jahresausgleich": "Jahresausgleich",
    "korrektur": "Korrektur des Jahresausgleichs",
    "grundlagenbescheid": "Grundlagenbescheid",
}
PLACES = {"betrag": EUROS, "summe": EUROS, "anzahl": COUNT, "satz": RATE, "kenngroesse": RATE}


@dataclass(frozen=True)
class Line:
    number: str  # In VB X; empty where it has none.
    key: str
    label: str
    value: Decimal
    places: int
    additive: bool = False  # Whether the line is part of the sum.
    section: str = ""


@dataclass(frozen=True)
class Bescheid:
    lauf: str
    betriebsnummer: str
    name: str
    title: str
    facts: list[tuple[str, str]]
    warnings: list[str]
    notes: list[str]
    lines: list[Line]
    anlage: list[Row]


def available(con: DuckDBPyConnection) -> list[Row]:
    """One row per Lauf and Kasse that has a Bescheid."""
    return query(con, "bescheide")


def read(con: DuckDBPyConnection, kasse: Row) -> Bescheid:
    """Takes a row of `available`."""
    lauf, number = kasse["lauf"], kasse["betriebsnummer"]
    notes = {in_german(row): row["schluessel"] for row in query(con, "hinweise", lauf=lauf)}
    by_heads, names = kasse["zaehlung"] == "koepfe", group_names(con)
    remarks = [
        f"Anlage 1: Betrag = {'Spalte D x Spalte G' if by_heads else 'Spalte F x Spalte H'}, vor allen Faktoren. "
        "Die Beträge sind einzeln gerundet; ihre Summe kann um Cent von der Position abweichen."
    ]
    if not kasse["ist_gb"]:
        remarks.append(_krankengeld(con))
    else:
        remarks.append("Die Positionen 1 bis 7 werden nicht gezahlt; aus ihrer ungerundeten Summe folgt Position 10.")
        remarks.append(
            "Die Faktoren 2a und 6a gelten auch für die Grundpauschalen der AGG und der Auslandsversicherten (VB F.2)."
        )
    return Bescheid(
        lauf,
        number,
        kasse["name"],
        f"{_TITLES[kasse['verfahren']]} {kasse['jahr']} ({lauf})",
        [
            ("Krankenkasse", kasse["name"]),
            ("Betriebsnummer", number),
            ("Fusionsstand", f"{kasse['fusionsstand']:%d.%m.%Y}"),
        ],
        [DISCLAIMER, *(note for note, key in notes.items() if key == "illustrativ")],
        remarks + [note for note, key in notes.items() if key != "illustrativ"],
        [_line(row, kasse) for row in query(con, "bescheid", lauf=lauf, kasse=number)],
        [
            row | {"bezeichnung": names.get(row["risikogruppe"], "")}
            for row in query(con, "anlage", lauf=lauf, kasse=number)
        ],
    )


def _krankengeld(con: DuckDBPyConnection) -> str:
    """VB T.1.c"""
    [rule] = rows(con, "select krankengeld_ist_anteil as anteil, krankengeld_45_voll as voll from regel")
    standardised, own = (
        f"{german(share * 100, 1).removesuffix(',0')} %" for share in (1 - rule["anteil"], rule["anteil"])
    )
    return f"Position 5 = {standardised} von 5a + {own} von " + (
        "5b + 5c in voller Höhe." if rule["voll"] else "5b und 5c."
    )


def _line(row: Row, kasse: Row) -> Line:
    places = PLACES[row["art"]]
    value = rounded(row["wert"], places)
    kind = "jahr" if not kasse["ist_gb"] else "monat" if kasse["zaehlung"] == "koepfe" else "tag"
    cited = section(row["position"], kind)
    return Line(row["nummer"] or "", row["position"], row["bezeichnung"], value, places, row["art"] == "betrag", cited)
