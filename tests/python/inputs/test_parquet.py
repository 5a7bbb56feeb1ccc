"""Parquet: clean person-level files stay where they are, and all others are parsed."""

from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from helpers.input_files import CLEAN, ROW, select
from helpers.input_folder import PERSON, PSEUDONYM, SA400, Folder


def view(folder: Folder) -> str | None:
    found = folder.con.execute("select sql from duckdb_views() where view_name = 'sa400'").fetchall()
    return found[0][0] if found else None


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"berichtsjahr": "2020::double", "packungen": "1.5::double"},
        {"betriebsnummer": "1000001", "pzn": "7::double", "verordnungsdatum": "timestamp '2020-12-31 12:00:00'"},
    ],
)
def test_clean_file_becomes_a_plain_view(folder: Folder, changes: dict[str, str]) -> None:
    folder.parquet("sa400.parquet", select(**changes))
    assert folder.rows("sa400") == [ROW]
    assert "regexp" not in (view(folder) or "regexp")


@pytest.mark.parametrize(
    "changes",
    [
        {"meldung": "'km'"},
        {"pzn": "'7'"},
        {"pseudonym": f"'{PSEUDONYM} '"},
        {"pseudonym": f"' {PSEUDONYM}'"},
        {"pseudonym": f"'{PSEUDONYM}\u00a0'"},
        {"packungen": "'1,5'"},
        {"packungen": "1.5::float"},
        {"verordnungsdatum": "20201231"},
        {"verordnungsdatum": "timestamptz '2020-12-30 23:00:00+00'"},
    ],
)
def test_other_spellings_are_parsed(folder: Folder, changes: dict[str, str]) -> None:
    folder.parquet("sa400.parquet", select(**changes))
    assert folder.rows("sa400") == [ROW]
    assert view(folder) is None


@pytest.mark.parametrize(
    ("column", "bad"),
    [
        ("berichtsjahr", "20"),
        ("berichtsjahr", "2020.5"),
        ("berichtsjahr", "2020.5::double"),
        ("berichtsjahr", "null"),
        ("meldung", "'XM'"),
        ("pseudonym", "''"),
        ("pseudonym", "'1,23E+18'"),
        ("pzn", "'1234567x'"),
        ("packungen", "'inf'::double"),
        ("packungen", "1e13::double"),
        ("verordnungsdatum", "date 'infinity'"),
    ],
)
def test_bad_value_has_its_row(folder: Folder, column: str, bad: str) -> None:
    mixed = f"case when range = 2 then {bad} else {CLEAN[column]} end"
    folder.parquet("sa400.parquet", f"{select(**{column: mixed})} from range(4)")
    [problem] = folder.problems()
    assert problem.startswith(f"sa400.parquet, row 3, column {column}")


@pytest.mark.parametrize("statistics", [True, False])
def test_faults_that_footers_do_not_show(folder: Folder, statistics: bool) -> None:
    columns = {name: [value] * 3 for name, value in zip(CLEAN, ROW, strict=True)}
    columns |= {"packungen": [1.0, float("nan"), 1.0], "berichtsjahr": [2020, 2020, None]}
    pq.write_table(pa.table(columns), folder.path / "sa400.parquet", write_statistics=statistics)
    assert [problem.split(": ")[0] for problem in folder.problems()] == [
        "sa400.parquet, row 3, column berichtsjahr",
        "sa400.parquet, row 2, column packungen, value 'nan'",
    ]


@pytest.mark.parametrize("changes", [{}, {"pzn": "(7 + range)::varchar"}, {"pseudonym": "range || ' '"}])
def test_very_large_files_are_judged_by_their_footers(
    folder: Folder, monkeypatch: pytest.MonkeyPatch, changes: dict[str, str]
) -> None:
    monkeypatch.setattr("morbirsa.inputs.parquet.FULL_CHECK_ROWS", 1)
    clean = {"pseudonym": "range::varchar", "pzn": "'0000000' || (7 + range)"}
    folder.parquet("sa400.parquet", f"{select(**clean | changes)} from range(2)")
    assert folder.rows("sa400", "pseudonym, pzn") == [("0", "00000007"), ("1", "00000008")]
    assert (view(folder) is None) == bool(changes)


def test_file_without_rows(folder: Folder) -> None:
    folder.parquet("sa400.parquet", f"{select()} where false")
    assert folder.rows("sa400") == []


def test_doubles_keep_their_digits(folder: Folder) -> None:
    folder.parquet("parameter.parquet", "select 'a' as name, 1234567890.12::double as wert union select 'b', 1.234")
    assert folder.rows("parameter") == [("a", Decimal("1234567890.12")), ("b", Decimal("1.234"))]


def test_parts_mix_formats_and_orders(folder: Folder) -> None:
    folder.parquet("SA400/a.parquet", select())
    folder.parquet("SA400/b.parquet", f"select pzn, * exclude (pzn), 1 as mehr from ({select()})")
    folder.parquet("SA400/c.parquet", select(meldung="'km'"))
    folder.parquet("SA400/berichtsjahr=2020/d.parquet", select(berichtsjahr=None))
    folder.write("SA400/e.csv", f"{SA400}\n{PERSON},31.12.2020,7,1.5\n")
    folder.write("SA400/_SUCCESS", "")
    folder.write("SA400/.a.parquet.crc", "x")
    assert folder.rows("sa400") == [ROW] * 5
    [delivery] = folder.load()
    assert (delivery.table, len(delivery.files), delivery.rows) == ("sa400", 5, 5)


def test_no_part_is_skipped(folder: Folder) -> None:
    content = folder.parquet("sa400/a.parquet", select()).read_bytes()
    folder.write("sa400/b.parquet", content[:-20])
    folder.write("sa400/c.json", "{}")
    content = folder.parquet("sa400/d.parquet", f"{select(pseudonym='md5(range::text)')} from range(99)").read_bytes()
    folder.write("sa400/d.parquet", content[:4] + b"\xff" * 1000 + content[1004:])
    folder.write("sa400/a.csv", SA400)
    assert sorted(problem.split(": ")[0] for problem in folder.problems()) == [
        "sa400/a.csv and sa400/a.parquet",
        "sa400/b.parquet",
        "sa400/c.json",
        "sa400/d.parquet",
    ]


@pytest.mark.parametrize("name", ['O\'Brien "ä" {{ x }} $1', "a*", "a[b]", "a?", "meldung=EM", "a\\b"])
def test_odd_paths(tmp_path: Path, name: str) -> None:
    folder, neighbour = Folder(tmp_path / name), Folder(tmp_path / "ab")
    content = neighbour.parquet("sa400.parquet", select()).read_bytes()
    neighbour.write("hmg_ausnahmen.csv", "hmg\n2\n")
    folder.write("sa400.parquet", content)
    folder.write("hmg_ausnahmen.csv", "hmg\n1\n")
    assert folder.rows("sa400") == [ROW]
    assert folder.rows("hmg_ausnahmen") == [("HMG0001",)]
