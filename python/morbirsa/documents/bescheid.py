"""VB X: the lines and the Anlage 1 of a Kasse's Bescheid, read from a result database."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa.documents.positions import LABELS, ordered
from morbirsa.documents.rendering import Row, rounded, rows

DISCLAIMER = "Nachrechnung mit morbirsa. Dies ist kein amtlicher Bescheid des Bundesamtes für Soziale Sicherung."
COUNT, EUROS, RATE = 0, 2, 12  # Decimal places

_TITLES = {
    "jahresausgleich": "Jahresausgleich",
    "korrektur": "Korrektur des Jahresausgleichs",
    "grundlagenbescheid": "Grundlagenbescheid",
}
_JAHRESAUSGLEICH = {
    "grundpauschale": "1",
    "agg": "2",
    "hmg": "3",
    "keg": "4",
    "krankengeld": "5",
    "ausagg": "6",
    "rgg": "7",
    "bas_korrektur_krankengeld": "8c",
    "verwaltung": "9",
    "satzung_ermessen": "10",
    "dmp": "11",
    "mitglieder": "12",
}
_STANDARDISED = ("grundpauschale", "agg", "emg", "hmg", "keg", "krankengeld", "ausagg", "rgg")

_KASSEN = """
    select laeufe.*, kassen.betriebsnummer, kassen.name, kassen.knappschaft, tage.tage, tage.tage_dmp, werte.mitglieder
    from kassen
    inner join laeufe using (lauf)
    inner join kassentage as tage using (lauf, betriebsnummer)
    left join kassenwerte as werte using (lauf, betriebsnummer)
    where (lauf, betriebsnummer) in (
        select (lauf, betriebsnummer) from zuweisungen union select (lauf, betriebsnummer) from grundlagenbescheide
    )
    order by laeufe.folge, lauf, betriebsnummer
"""
_KJ1 = """
    select sum(krankengeld_44) as krankengeld_44, sum(krankengeld_45) as krankengeld_45
    from kassen_je_lauf as kassen
    inner join laeufe using (lauf)
    inner join eingabe.kj1 on kassen.gemeldet = kj1.betriebsnummer and laeufe.jahr = kj1.berichtsjahr
    where lauf = $lauf and kassen.betriebsnummer = $kasse
"""


@dataclass(frozen=True)
class Line:
    number: str  # In VB X; empty where it has none.
    key: str
    label: str
    value: Decimal
    places: int
    additive: bool = False  # Whether the line is part of the sum.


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
    return rows(con, _KASSEN)


def read(con: DuckDBPyConnection, kasse: Row) -> Bescheid:
    """Takes a row of `available`."""
    lauf, number = kasse["lauf"], kasse["betriebsnummer"]

    def own(table: str) -> list[Row]:
        query = f"select * from {table} where lauf = $lauf and betriebsnummer = $kasse order by all"
        return rows(con, query, lauf=lauf, kasse=number)

    rates = {row["name"]: row["wert"] for row in rows(con, "select * from kenngroessen where lauf = $l", l=lauf)}
    notes = [row["hinweis"] for row in rows(con, "select * from hinweise where lauf = $l order by all", l=lauf)]
    anlage = own("zuweisungen_je_gruppe")
    by_heads = kasse["zaehlung"] == "koepfe"
    remarks = [
        f"Anlage 1: Betrag = {'Spalte D x Spalte G' if by_heads else 'Spalte F x Spalte H'}, vor allen Faktoren. "
        "Die Beträge sind einzeln gerundet; ihre Summe kann um Cent von der Position abweichen."
    ]
    if kasse["ist_gb"]:
        lines = _grundlagenbescheid(own("bescheidpositionen"), own("grundlagenbescheide")[0], rates)
        remarks.append("Die Positionen 1 bis 7 werden nicht gezahlt; aus ihrer ungerundeten Summe folgt Position 10.")
        remarks.append("Die Faktoren 2a und 6a gelten auch für die Grundpauschalen der AGG und AusAGG (VB F.2).")
    else:
        figures = rates | rows(con, _KJ1, lauf=lauf, kasse=number)[0]
        figures["kagg"] = sum((row["betrag"] for row in anlage if row["art"] in ("kagg", "kemg")), Decimal())
        lines = _jahresausgleich({row["position"]: row["betrag"] for row in own("zuweisungen")}, kasse, figures)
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
        [DISCLAIMER, *(note for note in notes if note.startswith("ILLUSTRATIVE"))],
        remarks + [note for note in notes if not note.startswith("ILLUSTRATIVE")],
        list(lines),
        anlage,
    )


def _details(*details: tuple[str, str, str, Decimal | int | None, int]) -> Iterator[Line]:
    """A figure that this run does not have gets no line."""
    for number, key, label, value, places in details:
        if value is not None:
            yield Line(number, key, label, rounded(value, places), places)


def _amount(number: str, position: str, label: str, value: Decimal) -> Line:
    return Line(number, position, label, rounded(value, EUROS), EUROS, additive=True)


def _jahresausgleich(amounts: dict[str, Decimal], kasse: Row, figures: Row) -> Iterator[Line]:
    def rate(number: str, name: str, label: str) -> tuple[str, str, str, Decimal | None, int]:
        return number, name, label, figures.get(name), RATE

    def amount(position: str) -> Iterator[Line]:
        yield _amount(_JAHRESAUSGLEICH.get(position, ""), position, LABELS.get(position, position), amounts[position])
        yield from _details(*below.get(position, []))

    def total(*positions: str) -> Decimal:
        return sum((amounts[position] for position in positions if position in amounts), Decimal())

    per_day = "verwaltung_je_tag_knappschaft" if kasse["knappschaft"] else "verwaltung_je_tag"
    per_euro = 0 if kasse["knappschaft"] else figures.get("verwaltung_je_euro")
    below: dict[str, list[tuple[str, str, str, Decimal | int | None, int]]] = {
        "grundpauschale": [
            rate("1a", "grundpauschale_je_tag", "Grundpauschale je Versichertentag"),
            ("1b", "versichertentage", "Zahl der Versichertentage", kasse["tage"], COUNT),
        ],
        "krankengeld": [
            ("5a", "kagg", "Summe KAGG", figures["kagg"], EUROS),
            ("5b", "krankengeld_44", "Krankengeld nach § 44 SGB V (KJ1)", figures["krankengeld_44"], EUROS),
            ("5c", "krankengeld_45", "Krankengeld nach § 45 SGB V (KJ1)", figures["krankengeld_45"], EUROS),
        ],
        "verwaltung": [
            rate("9a", per_day, "VwA je Versichertentag"),
            ("9b", "verwaltung_je_euro", "VwA je Euro sLA", per_euro, RATE),
            rate("9c", "zuweisungsfaktor_verwaltung_je_tag", "Korrekturfaktor VwA je Versichertentag"),
            rate("9d", "zuweisungsfaktor_verwaltung_je_euro", "Korrekturfaktor VwA je sLA"),
        ],
        "satzung_ermessen": [
            rate("10a", "satzung_ermessen_je_tag", "SEL je Versichertentag"),
            rate("10b", "zuweisungsfaktor_satzung_ermessen", "Korrekturfaktor für SEL"),
        ],
        "dmp": [
            rate("11a", "dmp_pauschale_je_tag", "Grundzuweisung DMP je Tag"),
            ("11b", "versichertentage_dmp", "Versichertentage DMP", kasse["tage_dmp"], COUNT),
        ],
        "mitglieder": [
            rate("12a", "anpassung_je_mitglied", "Jährliche Veränderung je Mitglied"),
            ("12b", "mitgliederzahl", "Mitglieder", kasse["mitglieder"], COUNT),
        ],
    }
    positions = ordered(amounts)
    for position in positions:
        if position in _STANDARDISED:
            yield from amount(position)
    yield from _details(
        ("8", "summe_sla", "Summe sLA inkl. Krankengeld", total(*_STANDARDISED), EUROS),
        ("8a", "bas_korrekturen_mit_blg", "BAS-Korrekturen sLA inkl. BLG", total("blg", "bas_korrektur_laokg"), EUROS),
        rate("8b", "zuweisungsfaktor_laokg", "Korrekturfaktor sLA"),
    )
    if "bas_korrektur_krankengeld" not in amounts:
        yield from _details(("8c", "bas_korrektur_krankengeld", LABELS["bas_korrektur_krankengeld"], 0, EUROS))
    yield from _details(rate("8d", "zuweisungsfaktor_krankengeld", "Korrekturfaktor Krankengeld"))
    for position in positions:
        if position not in _STANDARDISED:
            yield from amount(position)
    yield Line("", "summe", "Summe der Zuweisungen", total(*positions), EUROS)


def _grundlagenbescheid(sums: list[Row], own: Row, rates: Row) -> Iterator[Line]:
    by_position = {row["position"]: row for row in sums}
    unit = own["einheit"]
    per = "je Versichertentag" if unit == "tag" else "je Versicherten und Monat"

    def rate(number: str, name: str, label: str) -> tuple[str, str, str, Decimal | None, int]:
        return number, name, label, own.get(name, rates.get(name)), RATE

    for position in ordered(by_position):
        row, number = by_position[position], _JAHRESAUSGLEICH.get(position, "")
        if position == "grundpauschale":
            yield _amount(number, position, LABELS[position], row["betrag"])
            counted = "Versichertentage" if unit == "tag" else "Versicherten"
            yield from _details(
                rate("1a", f"grundpauschale_je_{unit}", f"Grundpauschale {per}"),
                ("1b", "menge", f"Zahl der {counted}", own["menge"], COUNT),
            )
            continue
        label = "Summe KAGG" if position == "krankengeld" else LABELS.get(position, position)
        yield from _details(
            (number, f"{position}_vor_angleichung", label, row["vor_angleichung"], EUROS),
            (
                number and f"{number}a",
                f"angleichungsfaktor_{position}",
                "Angleichungsfaktor",
                row["angleichungsfaktor"],
                RATE,
            ),
        )
        yield _amount("", position, f"{label} nach Angleichung", row["betrag"])
    yield Line("", "summe", "Summe nach Angleichung", rounded(sum(row["betrag"] for row in sums), EUROS), EUROS)
    yield from _details(
        rate("10", "risikoadjustierte_grundpauschale", f"Risikoadjustierte Grundpauschale {per}"),
        rate("11", "grundzuweisung_verwaltung", f"Grundzuweisung für Verwaltungsausgaben {per}"),
        rate("11a", f"verwaltung_je_{unit}", f"VwA {per}"),
        rate("11b", "verwaltung_je_euro", "VwA je Euro sLA"),
        rate("11d", "angleichungsfaktor_verwaltung", "Angleichungsfaktor VwA"),
        rate("12", "grundzuweisung_satzung_ermessen", f"Grundzuweisung für Satzungs- und Ermessensleistungen {per}"),
        rate("12a", f"satzung_ermessen_je_{unit}", f"SEL {per}"),
        rate("12b", "angleichungsfaktor_satzung_ermessen", "Angleichungsfaktor SEL"),
        rate("13", "grundzuweisung_dmp", f"Grundzuweisung für DMP {per}"),
        rate("14", "veraenderung_je_mitglied", "Mitgliederbezogene Veränderung je Mitglied und Monat"),
    )
