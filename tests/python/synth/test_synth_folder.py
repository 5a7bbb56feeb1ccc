"""How the generator writes its folder: the same bytes, the shape of a delivery, and nothing of the user's lost."""

from itertools import pairwise

import duckdb
import pytest

from morbirsa.errors import InputError
from morbirsa.inputs import load
from morbirsa.synth import generate, generator, shuffling


@pytest.fixture
def small_chunks(monkeypatch):
    monkeypatch.setattr(generator, "CHUNK_INSURED", 100)


def contents(folder):
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.mark.usefixtures("small_chunks")
def test_the_seed_decides_the_bytes(tmp_path):
    written = []
    generate(tmp_path / "a", 250, seed=5, progress=written.append)
    generate(tmp_path / "b", 250, seed=5)
    generate(tmp_path / "c", 250, seed=6)
    assert written == [84, 83, 83]
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert contents(tmp_path / "a")["sa600.csv"] != contents(tmp_path / "c")["sa600.csv"]
    assert contents(tmp_path / "a")["sa600.csv"].count(b"pseudonym") == 1


@pytest.mark.usefixtures("small_chunks")
def test_an_earlier_output_is_replaced_and_foreign_files_stay(tmp_path):
    generate(tmp_path / "fresh", 100, seed=1)
    reused = tmp_path / "reused"
    generate(reused, 200, seed=1, lauf="all", file_format="parquet")
    (reused / "notes.txt").write_bytes(b"mine")
    generate(reused, 100, seed=1)
    assert contents(reused) == contents(tmp_path / "fresh") | {"notes.txt": b"mine"}
    assert not any(entry.is_dir() for entry in reused.iterdir())

    (reused / "dxg.xlsx").write_bytes(b"mine")
    before = contents(reused)
    with pytest.raises(InputError, match=r"dxg\.xlsx"):
        generate(reused, 100, seed=2)
    assert contents(reused) == before


def test_a_foreign_folder_or_file_is_refused(tmp_path):
    (tmp_path / "sa100.csv").write_bytes(b"mine")
    with pytest.raises(InputError, match="not empty"):
        generate(tmp_path, 100, seed=1)
    with pytest.raises(InputError, match="not a folder"):
        generate(tmp_path / "sa100.csv", 100, seed=1)
    assert contents(tmp_path) == {"sa100.csv": b"mine"}


@pytest.mark.usefixtures("small_chunks")
def test_an_interrupted_generation_leaves_no_tables(tmp_path):
    def interrupt(_written):
        assert not (tmp_path / "kassen.csv").exists()
        raise KeyboardInterrupt

    generate(tmp_path, 100, seed=1)
    with pytest.raises(KeyboardInterrupt):
        generate(tmp_path, 300, seed=1, progress=interrupt)
    assert not list(tmp_path.glob("*.csv"))


@pytest.mark.parametrize(
    ("argument", "named"),
    [({"insured": 0}, "insured"), ({"seed": -1}, "seed"), ({"lauf": "GB1"}, "GB1"), ({"file_format": "xlsx"}, "xlsx")],
)
def test_bad_arguments_are_named_and_nothing_is_written(tmp_path, argument, named):
    with pytest.raises(InputError, match=named):
        generate(tmp_path / "out", **{"insured": 100, "seed": 1, **argument})
    assert not (tmp_path / "out").exists()


def test_a_delivery_has_the_same_rows_with_longer_pseudonyms_and_in_random_order(tmp_path, monkeypatch):
    monkeypatch.setattr(generator, "CHUNK_INSURED", 400)
    monkeypatch.setattr(shuffling, "_INSURED_PER_PILE", 400)
    con = duckdb.connect()
    for shape in ("tidy", "delivery"):
        generate(tmp_path / shape, 1000, seed=2, shape=shape)
        load(con, tmp_path / shape, tmp_path / "work", schema=shape)
    for name in ("sa100", "sa400", "sa500", "sa600", "sa703"):
        shortened = f"select * replace (pseudonym[:19] as pseudonym) from delivery.{name} order by all"
        assert con.sql(shortened).fetchall() == con.sql(f"from tidy.{name} order by all").fetchall() != []
    rows = [line.split(";") for line in (tmp_path / "delivery/sa600.csv").read_text().splitlines()[1:]]
    assert {len(row[3]) for row in rows} == {38}
    assert [row[2] for row in rows] == sorted(row[2] for row in rows)
    assert sum(a[3] == b[3] for a, b in pairwise(rows)) < len(rows) / 10
