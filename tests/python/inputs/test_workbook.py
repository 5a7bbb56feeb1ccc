"""Workbooks."""

from datetime import date, datetime
from decimal import Decimal

import openpyxl
from helpers.input_files import save
from helpers.input_folder import SA400, Folder


def test_typed_and_text_cells(folder: Folder) -> None:
    rows = [
        SA400.split(","),
        [2020, "KM", 1000001, 4711, datetime(2020, 12, 31), 7, 1.234],
        [],
        ["2020", "KM", "01000001", "b", 44196, "7", "1.234,5"],
    ]
    save(folder.path / "sa400.xlsx", Hinweise=[["Stand"]], Daten=[[], *([None, *row] for row in [["Titel"], *rows])])
    assert folder.rows("sa400") == [
        (2020, "KM", "01000001", "4711", date(2020, 12, 31), "00000007", Decimal("1.234")),
        (2020, "KM", "01000001", "b", date(2020, 12, 31), "00000007", Decimal("1234.5")),
    ]


def test_problems_name_the_row_of_the_sheet(folder: Folder) -> None:
    rows = [[1, "#DIV/0!"], [2, "=1+1"], [3, date(2020, 5, 1)], [4, "1.234"], [1.5, 1]]
    save(folder.path / "bas_korrekturen.xlsx", Daten=[[], [], ["betriebsnummer", "laokg"], *rows])
    assert sorted(problem.split(": ")[0].removeprefix("bas_korrekturen.xlsx, ") for problem in folder.problems()) == [
        "row 4, column laokg",
        "row 5, column laokg",
        "row 6, column laokg, value '2020-05-01'",
        "row 7, column laokg, value '1.234'",
        "row 8, column betriebsnummer, value '1.5'",
    ]


def test_long_numeric_pseudonym_is_refused(folder: Folder) -> None:
    save(folder.path / "sa400.xlsx", Daten=[SA400.split(","), [2020, "KM", 1, 1234567890123456789, 44196, 7, 1]])
    assert folder.problems()[0].startswith("sa400.xlsx, row 2, column pseudonym: expected a pseudonym")


def test_two_fitting_sheets_need_a_choice(folder: Folder) -> None:
    save(folder.path / "hmg_ausnahmen.xlsx", alt=[["HMG"], [1]], neu=[["HMG"], [2]])
    assert "choose one with sheet" in folder.problems()[0]
    folder.write("mapping.toml", '[hmg_ausnahmen]\nsheet = "neu"')
    assert folder.rows("hmg_ausnahmen") == [("HMG0002",)]


def test_limit_and_damage(folder: Folder) -> None:
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active["XFD1000000"] = "hmg", 1
    workbook.save(folder.path / "hmg_ausnahmen.xlsx")
    folder.write("kassen.xlsx", "betriebsnummer,name")
    damaged, large = folder.problems()
    assert "is not an xlsx workbook" in damaged
    assert "limit of 20,000,000 cells" in large
