"""The folder as a whole: which files are read, and what becomes of the database."""

import csv
from decimal import Decimal
from pathlib import Path

import pytest
from helpers.input_folder import Folder
from helpers.support import SHARED, needs_shared

from morbirsa.inputs import TABLES, load

REGELN = "name,wert,von,bis\nSchwelle,{},2021,2021\n"


def assert_contract(folder: Folder) -> None:
    for name, table in TABLES.items():
        described = folder.con.execute(f"describe eingabe.{name}").fetchall()
        assert [(row[0], row[1].lower()) for row in described] == [
            (column, spec.kind.type.replace(" ", "")) for column, spec in table.columns.items()
        ]


def test_absent_tables_are_empty_and_typed(folder: Folder) -> None:
    assert folder.load() == []
    assert_contract(folder)


@needs_shared
@pytest.mark.parametrize("example", ["example_2021", "published_2016"])
def test_examples_agree_as_csv_and_parquet(folder: Folder, example: str) -> None:
    deliveries = load(folder.con, SHARED / "data" / example / "input", folder.work)
    assert_contract(folder)
    before = {}
    for delivery in deliveries:
        with delivery.files[0].open(encoding="utf-8") as file:
            assert delivery.rows == len(list(csv.DictReader(file)))
        before[delivery.table] = folder.con.execute(f"from eingabe.{delivery.table} order by all").fetchall()
        folder.parquet(f"{delivery.table}.parquet", f"from eingabe.{delivery.table}")
    folder.load()
    assert_contract(folder)
    assert {name: folder.con.execute(f"from eingabe.{name} order by all").fetchall() for name in before} == before
    assert not folder.notices


@needs_shared
def test_real_icd_codes(folder: Folder) -> None:
    folder.write("icd_meta.csv", (SHARED / "data" / "reference" / "icd_meta.csv").read_bytes())
    assert folder.rows("icd_meta", "count(*), count(alter_min), max(alter_max)") == [(16130, 2384, 124)]


@pytest.mark.parametrize("in_transaction", [False, True])
def test_failed_load_keeps_the_earlier_one(folder: Folder, in_transaction: bool) -> None:
    if in_transaction:
        folder.con.begin()
    folder.write("hmg_ausnahmen.csv", "hmg\nhmg 1\n")
    folder.load()
    folder.write("hmg_ausnahmen.csv", "hmg\nx\n")
    folder.problems()
    assert folder.con.execute("from eingabe.hmg_ausnahmen").fetchall() == [("HMG0001",)]
    (folder.path / "hmg_ausnahmen.csv").unlink()
    assert folder.rows("hmg_ausnahmen") == []
    if in_transaction:
        folder.con.commit()


def test_two_forms_and_foreign_formats(folder: Folder) -> None:
    for name in ("kassen.csv", "Kassen.parquet", "fusionen.xls"):
        folder.write(name, "x")
    (folder.path / "sa100").mkdir()
    assert [problem.split(": ")[0] for problem in folder.problems()] == [
        "sa100",
        "Kassen.parquet and kassen.csv",
        "fusionen.xls",
    ]


def test_misspelt_names_are_noticed(folder: Folder) -> None:
    folder.write("fusion.csv", "x")
    folder.write("notizen.md", "x")
    folder.write("kassen.csv", "betriebsnummer,name,knapschaft\n1,A,1\n")
    folder.load()
    table, column = folder.notices
    assert "fusion.csv is not read" in table
    assert "ignoring the column(s) 'knapschaft'" in column


def test_rules_folder(folder: Folder, tmp_path: Path) -> None:
    folder.write("regeln.csv", REGELN.format(1))
    assert folder.rows("regeln") == [("schwelle", Decimal(1), 2021, 2021, None, False)]
    rules = Folder(tmp_path, "rules")
    assert "holds none of the rule tables" in folder.problems(rules.path)[0]
    rules.write("regeln.csv", REGELN.format(""))
    folder.load(rules.path)
    assert folder.con.execute("select wert from eingabe.regeln").fetchall() == [(None,)]
    assert "regeln.csv is not read" in folder.notices[-1]
