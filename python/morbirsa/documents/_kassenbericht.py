"""One Kasse's report for its board, in German. The workbook has every row; the HTML leaves out the small ones."""

from collections import defaultdict
from decimal import Decimal

from duckdb import DuckDBPyConnection

from morbirsa._seeds import LAENDER
from morbirsa.documents import _amounts
from morbirsa.documents._sections import Section, euros, figures, waterfall
from morbirsa.documents.bescheid import COUNT, DISCLAIMER, EUROS, Bescheid
from morbirsa.documents.notes import in_german
from morbirsa.documents.positions import LABELS, ordered
from morbirsa.documents.rendering import german
from morbirsa.documents.report import _finding
from morbirsa.documents.sheets import Cell, Figure, Sheet
from morbirsa.documents.suppression import MIN_PERSONS, hidden_parts, is_small
from morbirsa.queries import Row, group_names, query, rows

AREAS = {
    "leistungen": "Leistungen ohne Krankengeld",
    "krankengeld": "Krankengeld",
    "verwaltung": "Verwaltung",
    "satzung_ermessen": "Satzungs- und Ermessensleistungen",
    "vorsorge": "Vorsorgepauschalen",
    "mitglieder": "Mitgliederbezogene Veränderung",
}
CAUSES = {
    "klassifikation": "Geänderte Klassifikation",
    "bestand": "Zahl der Versicherten",
    "demografie": "Alter und Geschlecht",
    "region": "Wohnort",
    "morbiditaet": "Morbidität, ohne Alterseffekt",
    "preise": "Zuschläge und Pauschalen",
    "sonstiges": "Sonstiges, etwa Risikopool und eigenes Krankengeld",
}
_MERKMALE = {"altersklasse": "Alter", "bewegung": "Bewegung", "anzahl_hmg": "Zahl der HMG", "land": "Land"}
_RANKED = {"hmg": "HMG", "kreis": "Kreis"}
_WORKBOOK_ONLY = {"agg": "AGG", "emg": "Erwerbsminderung", "verstorben": "Verstorben"}
_MOVEMENTS = {"bestand": "Bestand", "zugang": "Zugang", "abgang": "Abgang", "geburt": "Geburt", "tod": "Tod"}
_BANNERS = (
    "vorausschau",
    "fehlende_position_vorausschau",
    "illustrativ",
    "variante",
    "erstmeldung",
    "jahr_unvollstaendig",
)
_LARGEST, _MOST_ROWS = 6, 20


class Report:
    def __init__(self, con: DuckDBPyConnection, lauf: Row, kasse: str) -> None:
        self._con, self._key = con, {"lauf": lauf["lauf"], "kasse": kasse}
        self._names, self._year = group_names(con), lauf["jahr"]
        self._areas = {row["bereich"]: row for row in self._own("deckung_je_bereich")}
        self._margins: dict[str, list[Row]] = defaultdict(list)
        for row in sorted(self._own("deckungsbeitraege"), key=lambda row: _natural(row["auspraegung"])):
            self._margins[row["merkmal"]].append(row)
        self._estimate = sum((row["betrag"] for row in self._own("zugangsschaetzung")), Decimal(0))
        self._total = sum((row["zuweisung"] for row in self._areas.values()), Decimal(0))
        self.head = head(con, lauf["lauf"], kasse, f"Zuweisungen und Deckung {self._year}")

    def _own(self, table: str) -> list[Row]:
        return rows(self._con, f"from {table} where lauf = $lauf and betriebsnummer = $kasse", **self._key)

    def tiles(self) -> list[tuple[str, str]]:
        [persons] = [row for row in self._margins["gesamt"] if row["auspraegung"] == "personen"]
        found = [("Versicherte", german(persons["versicherte"]))]
        if self._areas:
            result = sum(row["deckungsbeitrag"] for row in self._areas.values())
            found += [
                ("Zuweisungen", euros(self._total)),
                ("Unterdeckung" if result < 0 else "Überdeckung", euros(result)),
            ]
        return found + [("Geschätzt für Zugänge, zusätzlich", euros(self._estimate))] * bool(self._estimate)

    def amounts(self) -> list[Section]:
        if not self._areas:
            return []
        columns = ("zuweisung", "ausgaben", "deckungsbeitrag")
        areas = [[label, *figures(self._areas[area], columns)] for area, label in AREAS.items() if area in self._areas]
        total = {name: sum(row[name] for row in self._areas.values()) for name in columns}
        lines = [*(("", cells) for cells in areas), ("total", ["Summe", *figures(total, columns)])]
        if self._estimate:
            total |= {name: total[name] + self._estimate for name in ("zuweisung", "deckungsbeitrag")}
            lines.append(("detail", ["mit der Schätzung für Zugänge", *figures(total, columns)]))
        by_area = Sheet(
            "Deckung",
            {"Bereich": 44, "Zuweisungen (EUR)": 20, "Ausgaben (EUR)": 20, "Deckung (EUR)": 20},
            lines,
            "Zuweisungen gegen die Jahresrechnung KJ1; die DMP-Pauschale ist auf Leistungen und Verwaltung verteilt. "
            "Die mitgliederbezogene Veränderung ist der Anteil der Kasse an der Über- oder Unterdeckung des "
            "Gesundheitsfonds. Zusatzbeiträge sind nicht enthalten.",
        )
        cells = [
            row
            for row in rows(self._con, _amounts.PAYMENTS, lauf=self._key["lauf"])
            if row["betriebsnummer"] == self._key["kasse"]
        ]
        paid = {row["position"]: row["betrag"] for row in cells if row["betrag"]}
        shown = _amounts.payments({"": cells}, _amounts.OF_GROUPS)[""] or {}
        positions = ordered(paid)
        by_position = Sheet(
            "Zuweisungen",
            {"Position": 60, "Betrag (EUR)": 22},
            [("", [LABELS.get(name, name), Figure(paid[name], EUROS)]) for name in positions]
            + [("total", ["Summe", Figure(self._total, EUROS, tuple(range(len(positions))))])],
        )
        hidden = {at for at, name in enumerate(positions) if shown["amounts"][self._key["kasse"], name] is None}
        return [
            Section("Woher die Über- oder Unterdeckung kommt", by_area, bar=3),
            Section("Die Zuweisungen", by_position, hidden=hidden),
        ]

    def margins(self) -> list[Section]:
        own = sorted(self._margins.keys() - {*_MERKMALE, *_RANKED, *_WORKBOOK_ONLY, "gesamt"})
        titles = _MERKMALE | {name: name for name in own} | _RANKED | _WORKBOOK_ONLY
        return [self._margin(name, title, first=not at) for at, (name, title) in enumerate(titles.items())]

    def _margin(self, merkmal: str, title: str, first: bool) -> Section:
        own = self._margins[merkmal]
        spent = own[0]["ausgaben"] is not None
        columns = {"zuweisung": "Zuweisungen"} | ({"ausgaben": "Ausgaben"} if spent else {})
        if self._estimate:
            columns["zugangsschaetzung"] = "Schätzung Zugänge"
        if spent:
            columns["deckungsbeitrag_geschaetzt"] = "Deckungsbeitrag"
        measure = "deckungsbeitrag_geschaetzt" if spent else "zuweisung"
        ranked = merkmal in _RANKED or len(own) > _MOST_ROWS
        if ranked:
            own = sorted(own, key=lambda row: row[measure])
        lines: list[tuple[str, list[Cell]]] = [
            ("", [self._label(merkmal, row["auspraegung"]), Figure(row["versicherte"], COUNT), *figures(row, columns)])
            for row in own
        ]
        # Spending without days stands behind a cell too.
        days = {str(at): max(row["versichertentage"], 1) for at, row in enumerate(own)}
        small = {at for at, count in days.items() if is_small(count)} if merkmal == "hmg" else hidden_parts(days)
        hidden = set(map(int, small))
        shown = [at for at, row in enumerate(own) if at not in hidden and row["auspraegung"] != "(ohne)"]
        remark = ""
        if first:
            remark = "Ein Deckungsbeitrag setzt den Anteil der Versicherten an den Zuweisungen gegen ihre Ausgaben. "
            remark += "Verwaltung und was sonst je Kasse gezahlt wird, fehlt darin."
            remark += " Er enthält die Schätzung für Diagnosen, die frühere Kassen gemeldet haben." * bool(
                self._estimate
            )
        if merkmal == "hmg":
            remark = (
                "Jede Person zählt mit ihrem ganzen Konto bei jeder ihrer HMG; die Zeilen lassen sich nicht addieren."
            )
        headings = {title: 48, "Versicherte": 12} | {f"{label} (EUR)": 22 for label in columns.values()}
        return Section(
            f"{'Deckungsbeiträge' if spent else 'Zuweisungen'} nach {title}" + ": die größten" * ranked,
            Sheet(f"Nach {title}", headings, lines, remark),
            bar=2 + list(columns).index(measure),
            hidden=hidden,
            only=[]
            if merkmal in _WORKBOOK_ONLY
            else sorted({*shown[:_LARGEST], *shown[-_LARGEST:]})
            if ranked
            else None,
        )

    def _label(self, merkmal: str, value: str) -> str:
        if merkmal == "land":
            return LAENDER.get(value, value)
        if merkmal == "bewegung":
            return _MOVEMENTS[value]
        return f"{value} {self._names.get(value, '')}".strip() if merkmal in ("hmg", "agg", "emg") else value

    def change(self, difference: Row, previous_year: int) -> list[Section]:
        """`difference` leads from the earlier run to this one."""

        def own(name: str) -> list[Row]:
            return [row for row in difference[name] if [row["lauf"], row["betriebsnummer"]] == [*self._key.values()]]

        steps = [(CAUSES[row["ursache"]], row["betrag"]) for row in own("ursachen")]
        start = (f"Zuweisungen {previous_year}", self._total - sum(value for _, value in steps))
        remark = "Die Ursachen sind in dieser Reihenfolge gerechnet, ohne die Schätzung für Zugänge."
        if any(note.startswith("morbiditaet includes") for note in difference["hinweise"]):
            remark += " Klassifikation oder Alterung ließen sich nicht von der Morbidität trennen."
        hmg = sorted(own("morbiditaet_je_hmg"), key=lambda row: row["betrag"])
        lines: list[tuple[str, list[Cell]]] = [
            (
                "",
                [
                    self._label("hmg", row["risikogruppe"]),
                    *figures(row, ("tage_erwartet", "tage"), COUNT),
                    *figures(row, ["betrag"]),
                ],
            )
            for row in hmg
        ]
        shown = [at for at, row in enumerate(hmg) if not (is_small(row["tage"]) or is_small(row["tage_erwartet"]))]
        by_hmg = Sheet(
            "Morbidität",
            {"HMG": 48, "Tage erwartet": 16, "Tage": 16, "Wirkung (EUR)": 20},
            lines,
            "Erwartet sind die Tage bei der früheren Häufigkeit in jeder Alters- und Geschlechtsgruppe.",
        )
        way = waterfall("Veränderung", start, steps, (f"Zuweisungen {self._year}", self._total), remark)
        largest = sorted({*shown[:_LARGEST], *shown[-_LARGEST:]})
        return [way, Section("Die größten Veränderungen der Morbidität", by_hmg, bar=3, only=largest)]


def head(con: DuckDBPyConnection, lauf: str, kasse: str, title: str) -> Bescheid:
    """The title, the banners and the notes, in the form that the workbook's writer takes."""
    name = query(con, "kassen", lauf=lauf, kasse=kasse)[0]["name"]
    notes = {in_german(row): row["schluessel"] for row in query(con, "hinweise", lauf=lauf)}
    banners = [note for note, key in notes.items() if key in _BANNERS]
    facts = [("Krankenkasse", name), ("Betriebsnummer", kasse)]
    return Bescheid(
        lauf, kasse, name, title, facts, banners, [DISCLAIMER, *(n for n in notes if n not in banners)], [], []
    )


def state_of_data(con: DuckDBPyConnection, lauf: str | None, kasse: str) -> Section:
    """The warnings that concern this Kasse or all, in one Lauf or in any."""
    own = """
        from warnungen where lauf = coalesce($lauf, lauf) and coalesce(betriebsnummer, $kasse) = $kasse
        order by lauf, rang
    """
    found = [_finding(row | {"warnung": True, "laeufe": lauf}) for row in rows(con, own, lauf=lauf, kasse=kasse)]
    lines: list[tuple[str, list[Cell]]] = [
        ("", [row["tabelle"], f"{row['grund']}: {row['folge']}", *figures(row, ("anzahl", "betrag"), COUNT)])
        for row in found
    ]
    remark = (
        f"Die Prüfung der Daten ergab {'eine Warnung' if len(found) == 1 else f'{len(found)} Warnungen'}, hier im "
        "englischen Wortlaut. Die vermutlich wichtigsten stehen zuerst. Eine grob geschätzte Wirkung steht nur, wo sie "
        f"sich beziffern lässt; auch die übrigen können Beträge ändern. Anzahlen unter {MIN_PERSONS} sind ausgelassen."
        if found
        else "Die Prüfung der Daten ergab keine Warnung."
    )
    columns = {"Tabelle": 14, "Befund": 110, "Anzahl": 12, "Wirkung (EUR)": 16}
    return Section("Stand der Daten", Sheet("Datenstand", columns, lines, remark))


def _natural(text: str) -> tuple[bool, int, str]:
    """10+ comes after 9, and (ohne) last."""
    digits = text[: len(text) - len(text.lstrip("0123456789"))]
    return text == "(ohne)", int(digits[:18] or 0), text
