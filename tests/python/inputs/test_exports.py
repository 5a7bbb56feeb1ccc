"""Files as Spark, Hive, Databricks, bcp and spreadsheet libraries write them."""

import json
import shutil
import zipfile
from datetime import date, datetime
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter
from helpers.input_files import EXAMPLE
from helpers.input_folder import PERSON, PSEUDONYM, SA400, SA600, Folder
from helpers.support import SHARED, morbirsa, needs_shared

KEY = "2020 as berichtsjahr, 'KM' as meldung, '01000001' as betriebsnummer"
DIAGNOSIS = "1 as quartal, 'A10.0' as icd, 'G' as qualifizierung"
DXG = "dxg\thmg\tarzneimittel\tverlauf\tstationaer_erforderlich\n"


def workbook(folder, name, rows, **options):
    with xlsxwriter.Workbook(folder.path / name, options) as book:
        sheet, day = book.add_worksheet(), book.add_format({"num_format": "dd.mm.yyyy"})
        for number, cells in enumerate(rows):
            for position, cell in enumerate(cells):
                sheet.write(number, position, cell, day if isinstance(cell, date) else None)


@needs_shared
@pytest.mark.parametrize(
    ("export", "table"),
    [
        ("int96", "sa400"),
        ("ohne_endung", "sa500"),
        ("ohne_kopfzeile", "kj1"),
        ("nul_fuer_leer", "dxg"),
        ("schreibmarken", "sa821"),
    ],
)
def test_the_sample_exports_hold_the_examples_table(folder, tmp_path, export, table):
    shutil.copytree(SHARED / "data/exports" / export, folder.path, dirs_exist_ok=True)
    original = Folder(tmp_path, "original")
    shutil.copy(EXAMPLE / f"{table}.csv", original.path)
    assert folder.rows(table) == original.rows(table) != []


def test_an_int96_instant_is_utc_and_gives_the_day_in_germany(folder):
    instants = [datetime(2019, 12, 31, 23), datetime(2020, 6, 30, 22), datetime(2020, 8, 1)]
    row = dict(zip(SA400.split(","), [*PERSON.split(","), None, "00000001", "1"], strict=True))
    rows = pa.Table.from_pylist([row | {"verordnungsdatum": each} for each in instants])
    pq.write_table(rows, folder.path / "sa400.parquet", use_deprecated_int96_timestamps=True)
    assert folder.rows("sa400", "verordnungsdatum") == [(date(2020, month, 1),) for month in (1, 7, 8)]


def test_a_part_without_a_suffix_is_read_if_it_is_parquet(folder):
    folder.parquet("sa600/000000_0", f"select {KEY}, 'P1' as pseudonym, {DIAGNOSIS}")
    assert folder.rows("sa600", "icd") == [("A10.0",)]
    folder.write("sa600/000001_0", "2020\x01KM")
    assert "000001_0: cannot be read as a part of sa600" in folder.problems()[0]


def test_databricks_marks_say_which_parts_count(folder):
    for write, removed in ((1, []), (2, ["part-1.csv"])):
        folder.write(f"hmg_basis/part-{write}.csv", f"hmg,versichertentage\n{write},5")
        folder.write(f"hmg_basis/_started_{write}", "")
        folder.write(f"hmg_basis/_committed_{write}", json.dumps({"added": [f"part-{write}.csv"], "removed": removed}))
    assert folder.rows("hmg_basis") == [("HMG0002", 5)]
    folder.write("hmg_basis/part-0-tid-2-retried.csv", "hmg,versichertentage\n3,5")
    assert folder.rows("hmg_basis") == [("HMG0002", 5)]
    folder.write("hmg_basis/_committed_1", json.dumps({"added": ["part-9.csv"]}))
    assert "lacks part-9.csv" in folder.problems()[0]
    folder.write("hmg_basis/_committed_2", "{")
    assert "_committed_2 is damaged" in folder.problems()[0]
    folder.write("hmg_basis/_committed_2", "{}")
    folder.write("hmg_basis/_started_3", "")
    assert "is the export finished?" in folder.problems()[0]


@pytest.mark.parametrize("form", ["txt", "xlsx"])
def test_a_file_without_a_header_keeps_its_first_row(folder, form):
    rows = [["7", "x", "A10BA02", "1,5"], ["8", "y, z", "C01AA01", "20"]]
    if form == "xlsx":
        workbook(folder, "pzn.xlsx", rows)
    else:
        folder.write("pzn.txt", "\n".join(map(";".join, rows)))
    folder.write("mapping.toml", "[pzn]\ncolumns = { pzn = 1, atc = 3, ddd_je_packung = 4 }")
    assert folder.rows("pzn", "pzn, atc, ddd_je_packung") == [
        ("00000007", "A10BA02", Decimal("1.5")),
        ("00000008", "C01AA01", 20),
    ]


def test_a_header_above_numbered_columns_is_no_data(folder):
    folder.write("hmg_basis.csv", "Gruppe,Tage\n1,5")
    folder.write("mapping.toml", "[hmg_basis]\ncolumns = { hmg = 1, versichertentage = 2 }")
    assert folder.problems()[0].startswith("hmg_basis.csv, row 1, column hmg, value 'Gruppe'")
    folder.write("mapping.toml", "[hmg_basis]\nskip = 1\ncolumns = { hmg = 1, versichertentage = 2 }")
    assert folder.rows("hmg_basis") == [("HMG0001", 5)]


def test_a_field_of_one_nul_is_empty_and_more_are_damage(folder):
    folder.write("dxg.txt", DXG + "1\t1\tkeine\t\0\t1\n")
    assert folder.rows("dxg", "verlauf, stationaer_erforderlich") == [(None, True)]
    folder.write("dxg.txt", DXG + "1\t1\tkeine\t\0\0\t1\n")
    assert "holds NUL bytes" in folder.problems()[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(("end", "name"), [('  "A"\n', "A"), ("A\x1a", "A"), ("\0\n", None)])
def test_what_only_the_slow_reader_drops_is_dropped_far_down_too(folder, encoding, end, name):
    rows = "".join(f"{number},1,keine,,0,Name\n" for number in range(1, 300))
    folder.write(
        "dxg.csv", (",".join([*DXG.split(), "bezeichnung"]) + f"\n{rows}300,1,keine,,0,{end}").encode(encoding)
    )
    assert folder.rows("dxg", "dxg, bezeichnung")[-1] == ("DxG0300", name)


def test_whole_numbers_in_a_decimal_column_are_pseudonyms(folder):
    query = f"select {KEY}, {{}}::decimal(38, 10) as pseudonym, {DIAGNOSIS}"
    folder.parquet("sa600.parquet", query.format("12345678901234567890"))
    assert folder.rows("sa600", "pseudonym") == [("12345678901234567890",)]
    folder.parquet("sa600.parquet", query.format("1.5"))
    assert "export it as text" in folder.problems()[0]


@pytest.mark.parametrize("form", ["csv", "parquet"])
@pytest.mark.parametrize("word", ["NULL", "NA", "\\N", "nan", "none", "?", "<null>"])
def test_a_word_for_nothing_is_no_pseudonym(folder, form, word):
    if form == "csv":
        folder.write("sa600.csv", f"{SA600}\n{PERSON},1,A10.0,G\n2020,KM,01000001,{word},1,A10.0,G")
    else:
        folder.parquet("sa600.parquet", f"select {KEY}, unnest(['A1', '{word}', 'z1']) as pseudonym, {DIAGNOSIS}")
    [problem] = folder.problems()
    assert problem.startswith(f"sa600.{form}, row {2 + (form == 'csv')}, column pseudonym: ")


def test_the_spelling_of_a_whole_column_is_shown(folder):
    header = "berichtsjahr,meldung,betriebsnummer,pseudonym,entlassungsmonat,icd,art"
    folder.write("sa500.csv", header + "".join(f"\n{PERSON},2020m{month},A10.0,1" for month in (3, 4)))
    assert "column entlassungsmonat, value '2020m3'" in folder.problems()[0]
    folder.write("sa500.csv", f"{header}\n2020,KM,01000001,202003,{PSEUDONYM[:6]},A10.0,1")
    assert "value (withheld)" in folder.problems()[0]
    for row, shown in (("A{:05},2020m12", "'2020m12'"), ("2020m12,A{:05}", "(withheld)")):
        folder.write("sa500.csv", header + "".join(f"\n2020,KM,01000001,{row.format(n)},A10.0,1" for n in range(30)))
        assert f"column entlassungsmonat, value {shown}" in folder.problems()[0]


def test_init_scales_thousandths_of_a_ddd(folder):
    folder.write("pzn.csv", "pzn;atccode;dddpk\n00000007;A10BA02;000066667\n00000008;C01AA01;000100000")
    assert "thousandths of a DDD" in morbirsa("init", folder.path).stdout
    assert folder.rows("pzn", "ddd_je_packung") == [(Decimal("66.667"),), (100,)]


def test_a_formula_that_was_never_calculated_is_a_problem(folder):
    workbook(folder, "hmg_basis.xlsx", [["hmg", "versichertentage"], [1, "=100+200"], [2, 0]])
    assert folder.problems() == [
        "hmg_basis.xlsx, row 2, column versichertentage: the cell holds an error, or a formula without a result"
    ]
    with zipfile.ZipFile(folder.path / "hmg_basis.xlsx") as book:
        members = {name: book.read(name) for name in book.namelist()}
    with zipfile.ZipFile(folder.path / "hmg_basis.xlsx", "w") as book:  # as Excel saves a result that is 0
        for name, content in members.items():
            book.writestr(name, content.replace(b' fullCalcOnLoad="1"', b""))
    assert folder.rows("hmg_basis", "versichertentage") == [(0,), (0,)]


def test_so_is_one_in_a_workbook_that_is_calculated_on_request(folder):
    with xlsxwriter.Workbook(folder.path / "hmg_basis.xlsx") as book:
        book.set_calc_mode("manual")
        sheet = book.add_worksheet()
        for number, cells in enumerate([["hmg", "versichertentage"], [1, "=100+200"]]):
            sheet.write_row(number, 0, cells)
    assert "a formula without a result" in folder.problems()[0]


@pytest.mark.parametrize("first_day", [date(1899, 12, 30), date(1904, 1, 1)])
def test_a_day_number_counts_from_the_workbooks_first_day(folder, first_day):
    day = date(2021, 7, 1)
    rows = [["betriebsnummer", "nachfolger", "datum"], [44000, 2, (day - first_day).days], [44001, 2, day]]
    workbook(folder, "fusionen.xlsx", rows, date_1904=first_day.year == 1904)
    assert folder.rows("fusionen", "betriebsnummer, datum") == [("00044000", day), ("00044001", day)]
