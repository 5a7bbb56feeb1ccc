"""A Bescheid as tables, and these as xlsx and as printable HTML, so that both show the same."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from io import BytesIO
from typing import NamedTuple, TypeAlias

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from morbirsa.documents.bescheid import COUNT, EUROS, RATE, Bescheid, Line
from morbirsa.documents.causes import Cause
from morbirsa.documents.official import Comparison
from morbirsa.documents.positions import LABELS, SUBTOTALS
from morbirsa.documents.rendering import render, rounded


class Figure(NamedTuple):
    value: Decimal | int | None
    places: int
    terms: tuple[int, ...] = ()  # The rows of its table whose figures it is the sum of


Cell: TypeAlias = str | Figure


@dataclass(frozen=True)
class Sheet:
    name: str
    columns: dict[str, int]  # Heading and width in characters
    rows: list[tuple[str, list[Cell]]]  # Style and cells
    remark: str = ""


def of(bescheid: Bescheid, comparisons: list[Comparison] | None, causes: Sequence[Cause] = ()) -> list[Sheet]:
    sheets = [
        Sheet(
            "Bescheid",
            {"Pos.": 16, "Bezeichnung": 72, "Schlüssel": 36, "Wert": 22, "Betrag (EUR)": 20, "Grundlage": 30},
            [_line(line, bescheid.lines) for line in bescheid.lines],
        )
    ]
    if comparisons is not None:
        different = sum(1 for each in comparisons if each.difference)
        sheets.append(
            Sheet(
                "Abgleich",
                {"Pos.": 16, "Bezeichnung": 72, "Nachrechnung": 22, "Amtlich": 22, "Differenz": 22},
                [_comparison(each) for each in comparisons],
                f"Verglichen: {len(comparisons)} von {len(bescheid.lines)} Zeilen. Abweichend: {different}. "
                "Differenz = Nachrechnung - Amtlich.",
            )
        )
    if causes:
        sheets.append(
            Sheet(
                "Ursachen",
                {"Position": 40, "Abweichende Größe": 56, "Nachrechnung": 22, "Amtlich": 22, "Wirkung (EUR)": 22},
                [_cause(each) for each in causes],
                "Wirkung = Nachrechnung - Amtlich. Mengen zählen zu unseren Sätzen, Sätze mit amtlichen Mengen.",
            )
        )
    headings = [
        "Risikogruppe",
        "D Versicherte",
        "F Versichertentage",
        "G Zu-/Abschlag je Monat",
        "H Zu-/Abschlag je Tag",
    ]
    places = {
        "versicherte": COUNT,
        "versichertentage": COUNT,
        "zu_abschlag_je_monat": RATE,
        "zu_abschlag_je_tag": RATE,
        "betrag": EUROS,
    }
    anlage: list[tuple[str, list[Cell]]] = [
        ("", [row["risikogruppe"], *(Figure(row[name], count) for name, count in places.items()), row["bezeichnung"]])
        for row in bescheid.anlage
    ]
    return [*sheets, Sheet("Anlage 1", dict.fromkeys([*headings, "Betrag (EUR)"], 24) | {"Bezeichnung": 56}, anlage)]


def _terms(total: Line, lines: list[Line]) -> tuple[int, ...]:
    def counts(line: Line) -> bool:
        if total.key == "zuweisungen_nach_abzug":
            return line.key in ("summe", "innovationsfonds")
        return line.additive and total.key in ("summe", SUBTOTALS.get(line.key))

    return tuple(number for number, line in enumerate(lines) if counts(line))


def _line(line: Line, lines: list[Line]) -> tuple[str, list[Cell]]:
    figure, blank = Figure(line.value, line.places, _terms(line, lines)), Figure(None, 0)
    total = line.key in ("summe", "zuweisungen_nach_abzug")
    style = "total" if total else "" if line.additive or line.number.isdigit() else "detail"
    figures = [blank, figure] if line.additive or line.key == "summe" else [figure, blank]
    return style, [line.number, line.label, line.key, *figures, line.section]


def _cause(cause: Cause) -> tuple[str, list[Cell]]:
    figures = [Figure(value, cause.places) for value in (cause.ours, cause.official)]
    return "", [LABELS.get(cause.position, cause.position), cause.german, *figures, Figure(cause.euros, EUROS)]


def _comparison(each: Comparison) -> tuple[str, list[Cell]]:
    figures = [Figure(value, each.places) for value in (each.line.value, each.official, each.difference)]
    return "different" if each.difference else "", [each.line.number, each.line.label, *figures]


def _sum(total: Figure, sheet: Sheet, first_row: int) -> str:
    """A Grundlagenbescheid rounds its sum and not its terms, so the formula ends with the cents that this leaves."""
    terms = {
        xl_rowcol_to_cell(first_row + row, column): cell.value
        for row in total.terms
        for column, cell in enumerate(sheet.rows[row][1])
        if isinstance(cell, Figure) and cell.value is not None
    }
    rest = (total.value or 0) - sum(terms.values())
    return f"=SUM({','.join(terms)})" + (f"{rest:+}" if rest else "")


def as_html(bescheid: Bescheid, sheets: list[Sheet]) -> bytes:
    return render("bescheid.html", bescheid=bescheid, sheets=sheets).encode()


def as_xlsx(bescheid: Bescheid, sheets: list[Sheet]) -> bytes:
    """Text is only ever written with `write_string`, which makes no formula or link of it."""
    stream = BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"title": bescheid.title, "created": datetime(2000, 1, 1)})  # Equal results, equal files.
        warning: dict[str, object] = {"bold": True, "font_color": "#9a3412"}
        styles: dict[str, dict[str, object]] = {
            "": {},
            "detail": {"font_color": "#555555"},
            "total": {"bold": True, "top": 1},
            "different": warning,
        }
        texts = {name: book.add_format(style | {"num_format": "@"}) for name, style in styles.items()}
        numbers = {
            (name, places): book.add_format(style | {"num_format": f"#,##0.{'0' * places}".rstrip(".")})
            for name, style in styles.items()
            for places in (COUNT, EUROS, RATE)
        }
        title = book.add_format({"bold": True, "font_size": 14})
        heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#e8edf2"})
        for sheet in sheets:
            page = book.add_worksheet(sheet.name)
            page.write_string(0, 0, f"Nachrechnung: {bescheid.title}", title)
            top: list[tuple[str, list[Cell]]] = [("different", [text]) for text in bescheid.warnings]
            top += [("", [*fact]) for fact in bescheid.facts]
            top.append(("", [sheet.remark]))
            notes: list[tuple[str, list[Cell]]] = [("detail", [text]) for text in ["", *bescheid.notes]]
            for column, (text, width) in enumerate(sheet.columns.items()):
                page.set_column(column, column, width)
                page.write_string(len(top) + 1, column, text, heading)
            for row, (style, cells) in enumerate([*top, ("", []), *sheet.rows, *notes], start=1):
                for column, cell in enumerate(cells):
                    if isinstance(cell, str):
                        page.write_string(row, column, cell, texts[style])
                    elif cell.value is not None and cell.terms:
                        formula = _sum(cell, sheet, len(top) + 2)
                        page.write_formula(row, column, formula, numbers[style, cell.places], float(cell.value))
                    elif cell.value is not None:
                        page.write_number(
                            row, column, float(rounded(cell.value, cell.places)), numbers[style, cell.places]
                        )
            page.freeze_panes(len(top) + 2, 0)
            page.repeat_rows(0, len(top) + 1)
            page.set_paper(9)  # A4
            page.set_landscape()
            page.fit_to_pages(1, 0)
    return stream.getvalue()
