"""The forecast's page of a Kasse's report, in German."""

from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa.documents import _amounts
from morbirsa.documents._sections import Section, euros, figures, waterfall
from morbirsa.documents.bescheid import EUROS, RATE
from morbirsa.documents.positions import LABELS, ordered
from morbirsa.documents.rendering import german
from morbirsa.documents.sheets import Cell, Figure, Sheet
from morbirsa.documents.suppression import MIN_PERSONS, _protected, is_small
from morbirsa.queries import Row, rows

_SCENARIOS = ("unten", "mitte", "oben")
_STEPS = {
    "zugaenge": "Diagnosen der Zugänge bei früheren Kassen",
    "bestand": "Zahl der Versichertentage",
    "demografie": "Alter und Geschlecht",
    "region": "Wohnort",
    "morbiditaet": "Morbidität, mit Alterseffekt",
    "preise": "Angenommene Preisveränderung",
    "hmg_ausschluss": "Ausschluss von HMG (§ 19 RSAV)",
    "sonstiges": "Sonstiges, etwa Risikopool und eigenes Krankengeld",
}
_RATES = {
    "versichertenwachstum": "Wachstum der Versichertenjahre gegen das Vorjahr",
    "preisveraenderung": "Preise gegen die vorgegebenen Zuschläge",
    "ausgabenveraenderung": "Jährlicher Anstieg der Ausgaben je Tag",
    "zugang_anteil_gkv": "Anteil der Zugänge aus anderen Kassen",
}
_ORIGINS = {"gegeben": "vorgegeben", "abgeleitet": "aus den Daten", "standard": "Voreinstellung", "preis": "Preis"}
_DAYS = """
    select arten.position, sum(versichertentage) as tage
    from vorausschau_gruppen inner join gruppen using (risikogruppe) inner join gruppenarten as arten using (art)
    where betriebsnummer = $kasse group by all
"""


def page(
    con: DuckDBPyConnection, kasse: str, previous: tuple[int, Decimal] | None
) -> tuple[list[tuple[str, str]], list[Section]]:
    """The tiles and the sections. `previous` is the year and the amount of an earlier settlement."""

    def own(table: str) -> list[Row]:
        return rows(con, f"from {table} where betriebsnummer = $kasse order by all", kasse=kasse)

    [plan] = rows(con, "from vorausschau_plan")
    amounts = {(row["position"], row["szenario"]): row["betrag"] for row in own("vorausschau")}
    totals = {name: sum((v for (_, each), v in amounts.items() if each == name), Decimal(0)) for name in _SCENARIOS}
    tiles = [
        (f"Vorausschau {plan['jahr']}", euros(totals["mitte"])),
        ("Spanne", f"± {euros(totals['oben'] - totals['mitte'])}"),
    ]
    first, *later = own("vorausschau_schritte")
    start = (f"{plan['basisjahr']} zu den vorgegebenen Preisen", first["betrag"])
    steps = [(_STEPS[row["schritt"]], row["betrag"]) for row in later if row["betrag"]]
    if previous:
        label = (
            "Vorgegebene Preise und Klassifikation" if previous[0] == plan["basisjahr"] else f"Übergang auf {start[0]}"
        )
        start, steps = (f"Zuweisungen {previous[0]}", previous[1]), [(label, start[1] - previous[1]), *steps]
    remark = "Die Schritte enthalten die Verwaltungsausgaben, die ihnen folgen."
    sections = [waterfall("Weg", start, steps, (tiles[0][0], totals["mitte"]), remark)]

    positions = [name for name in ordered(name for name, _ in amounts) if amounts[name, "mitte"]]
    lines: list[tuple[str, list[Cell]]] = [
        ("", [LABELS.get(name, name), *(Figure(amounts[name, each], EUROS) for each in _SCENARIOS)])
        for name in positions
    ]
    lines.append(("total", ["Summe", *figures(totals, _SCENARIOS)]))
    settlement = {row["szenario"]: row for row in own("vorausschau_ausgleich") if row["ausgleich"] is not None}
    if settlement:
        labels = {
            "erhalten": "Erhaltene Abschläge",
            "ausstehend": "Ausstehende Abschläge",
            "ausgleich": "Erwarteter Ausgleich",
        }
        lines += [
            (
                "total" if name == "ausgleich" else "",
                [label, *(Figure(settlement[each][name], EUROS) for each in _SCENARIOS)],
            )
            for name, label in labels.items()
        ]
        tiles.append((labels["ausgleich"], euros(settlement["mitte"]["ausgleich"])))
    # The Risikopool of a small Kasse comes from a few persons' spending.
    small = {row["position"] for row in rows(con, _DAYS, kasse=kasse) if is_small(row["tage"])}
    small |= {"risikopool"} if 0 < own("vorausschau_historie")[0]["risikopool_faelle"] < MIN_PERSONS else set()
    cells = {(row, name): amounts[name, "mitte"] for name in positions for row in (kasse, "")}
    hidden = _protected(cells, {cell for cell in cells if cell[1] in small and cells[cell]}, set(), _amounts.OF_GROUPS)
    by_position = Sheet(
        "Vorausschau",
        {"Position": 60} | {f"{name.capitalize()} (EUR)": 22 for name in _SCENARIOS},
        lines,
        "Die Spanne enthält das Ergebnis in etwa vier von fünf Fällen, wenn die angesetzten Preise zutreffen. Fehler "
        "in den Preisen und in der Klassifikation kommen hinzu. Das Verfahren ist nur an synthetischen Daten erprobt.",
    )
    sections.append(Section("Die Vorausschau", by_position, hidden={positions.index(name) for _, name in hidden}))

    assumed = own("vorausschau_annahmen")
    rates: list[tuple[str, list[Cell]]] = [
        ("", [_RATES[row["name"]], f"{german(100 * row['wert'], 1)} %", _ORIGINS[row["herkunft"]]])
        for row in assumed
        if row["name"] in _RATES
    ]
    values: list[tuple[str, list[Cell]]] = [
        ("", [row["name"], Figure(row["wert"], RATE), row["herkunft"]]) for row in assumed
    ]
    return tiles, [
        *sections,
        Section("Annahmen", Sheet("Annahmen", {"Annahme": 60, "Wert": 14, "Herkunft": 20}, rates)),
        Section("", Sheet("Alle Werte", {"Name": 40, "Wert": 28, "Herkunft": 14}, values), only=[]),
    ]
