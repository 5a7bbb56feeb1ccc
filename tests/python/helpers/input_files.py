"""Makes files for the readers: workbooks, prescriptions as text and as a query, and the example's Anlagen."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl

from helpers.input_folder import PERSON, PSEUDONYM, SA400
from helpers.support import SHARED, read_csv

EXAMPLE = SHARED / "data/example_2021/input"
CLEAN = {
    "berichtsjahr": "2020",
    "meldung": "'KM'",
    "betriebsnummer": "'01000001'",
    "pseudonym": f"'{PSEUDONYM}'",
    "verordnungsdatum": "date '2020-12-31'",
    "pzn": "'00000007'",
    "packungen": "1.5",
}
ROW = (2020, "KM", "01000001", PSEUDONYM, date(2020, 12, 31), "00000007", Decimal("1.5"))


def select(**changes: str | None) -> str:
    return "select " + ", ".join(f"{sql} as {name}" for name, sql in (CLEAN | changes).items() if sql)


def prescriptions(day: int = 1, rows: int = 20) -> str:
    return "\n".join([SA400, *(f"{PERSON},2020-01-{day:02},{pzn:08},1" for pzn in range(rows))])


def save(path: Path, **sheets: list[list[object]]) -> None:
    workbook = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)


def grouped(table: str, key: str) -> dict[str, list[dict[str, str]]]:
    groups: dict[str, list[dict[str, str]]] = {}
    for row in read_csv(EXAMPLE / f"{table}.csv"):
        groups.setdefault(row[key], []).append(row)
    return groups


def write_anlagen(path: Path) -> None:
    """The example's classification: a header of two rows, each DxG's cells merged, and each Krankheit named once."""
    workbook = openpyxl.Workbook()
    codes, drugs, groups = grouped("icd_dxg", "dxg"), grouped("dxg_atc", "dxg"), read_csv(EXAMPLE / "dxg.csv")
    for name, half in {"Anlage 1a": groups[:50], "Anlage 1b": groups[50:]}.items():
        sheet, last = workbook.create_sheet(name), None
        sheet.append([f"{name} zu den Festlegungen"])
        upper = ["DxG", "HMG", "Arzneimittel-Kriterium", "Verlauf", "stationär", "Wirkstoffe", "ICD-Kode", "Krankheit"]
        sheet.append([*upper, "Geschlecht", "Alter"])
        sheet.append([None] * 9 + ["von", "bis"])
        for cells in ["J2:K2", *(f"{letter}2:{letter}3" for letter in "ABCDEFGHI")]:
            sheet.merge_cells(cells)
        for group in half:
            criterion = {"keine": None, "obligat": "Ja", "klinische_relevanz": "klinische Relevanz"}
            block = [f"{group['dxg']} Bezeichnung", int(group["hmg"][3:]), criterion[group["arzneimittel"]]]
            block += [group["verlauf"], "X" * int(group["stationaer_erforderlich"])]
            block.append("; ".join(row["atc"] for row in drugs.get(group["dxg"], [])))
            top = sheet.max_row + 1
            for code in codes[group["dxg"]]:
                sex = {"W": "nur Frauen", "M": "nur Männer", "": None}[code["geschlecht"]]
                named = None if code["krankheit"] == last else int(last := code["krankheit"])
                sheet.append([*block, code["icd"], named, sex, code["alter_min"], code["alter_max"]])
            for letter in "ABCDEF":
                sheet.merge_cells(f"{letter}{top}:{letter}{sheet.max_row}")
    sheet = workbook.create_sheet("Hierarchie")
    sheet.append(["HMG", "dominiert über"])
    for dominant, rows in grouped("hierarchie", "dominant").items():
        sheet.append([dominant, ", ".join(row["dominiert"] for row in rows)])
    sheet = workbook.create_sheet("Anlage 4")
    sheet.append(["Kreis", "Name", *(f"V{number}" for number in range(1, 9))])
    for kreis, rows in grouped("kreis_rgg", "kreis").items():
        sheet.append([int(kreis), "Ein Kreis", *(int(rgg[-2:]) for rgg in sorted(row["rgg"] for row in rows))])
    workbook.save(path)
