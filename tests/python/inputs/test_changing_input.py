"""The checksums in run.json are those of the input that the results rest on."""

import hashlib
import json
import os
import zipfile

import duckdb
import pytest
from helpers.input_folder import PERSON, SA600, Folder
from helpers.support import copy_of, morbirsa

from morbirsa import digest, regression
from morbirsa.errors import InputError
from morbirsa.inputs import loading

ROWS = f"{SA600}\n{PERSON},1,A10,G\n"


def overwrite(file):
    """With the same size and time of change."""
    before = file.stat()
    file.write_bytes(file.read_bytes().replace(b"A10", b"B10").replace(b"#1", b"#2"))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.mark.parametrize("name", ["sa600.csv", "sa600.zip", "mapping.toml"])
@pytest.mark.parametrize("change", [overwrite, lambda file: file.unlink()], ids=["overwritten", "removed"])
def test_a_file_that_changes_while_the_tables_are_read_stops_the_loading(tmp_path, monkeypatch, name, change):
    folder, read_table = Folder(tmp_path), loading.read_table
    folder.write("mapping.toml", "#1\n")
    if name.endswith("zip"):
        with zipfile.ZipFile(folder.path / name, "w") as archive:
            archive.writestr("sa600.csv", ROWS)
    else:
        folder.write("sa600.csv", ROWS)

    def read_then_change(*arguments):
        contents = read_table(*arguments)
        change(folder.path / name)
        return contents

    monkeypatch.setattr(loading, "read_table", read_then_change)
    with pytest.raises(InputError, match=f"changed while it was read: {folder.path / name}\\. "):
        folder.load()


def test_the_checksums_are_those_of_what_was_read(tmp_path):
    folder = Folder(tmp_path)
    texts = {"sa600.csv": ROWS, "mapping.toml": "#1\n"}
    files = [folder.write(name, text) for name, text in texts.items()]
    [delivery] = folder.load()
    overwrite(files[0])
    assert {each.file.name: each.sha256 for each in delivery.fingerprints} == {
        name: hashlib.sha256(text.encode()).hexdigest() for name, text in texts.items()
    }


def test_other_permissions_are_no_change_but_other_bytes_are(tmp_path):
    file = Folder(tmp_path).write("sa600.csv", ROWS)
    noted = digest.stamp(file), digest.sha256(file)
    file.chmod(0o640)
    assert not digest.changed_since(file, *noted)
    overwrite(file)
    assert digest.changed_since(file, *noted)


def test_a_file_read_in_place_that_changes_during_the_run_stops_it(small_input, tmp_path, monkeypatch):
    given = copy_of(small_input, tmp_path / "input", without=["sa500"])
    rows = duckdb.read_csv(small_input / "sa500.csv", dtype={"betriebsnummer": "text", "pseudonym": "text"})
    rows.write_parquet(str(given / "sa500.parquet"))
    regress = regression.regress

    def change_then_regress(*tables):
        rows.limit(10).write_parquet(str(given / "sa500.parquet"))
        return regress(*tables)

    monkeypatch.setattr(regression, "regress", change_then_regress)
    done = morbirsa("run", "--input", given, "--output", tmp_path / "output", "--year", 2021)
    assert (done.returncode, f"changed while it was read: {given / 'sa500.parquet'}" in done.stderr) == (2, True)
    assert not (tmp_path / "output/run.json").exists()


def test_run_json_has_each_file_below_the_input_folder(small_input, small_output):
    inputs = json.loads((small_output / "run.json").read_text(encoding="utf-8"))["inputs"]
    assert len(inputs) > 15
    for row in inputs:
        file = small_input / row["relative"]
        assert (row["file"], row["sha256"]) == (str(file), hashlib.sha256(file.read_bytes()).hexdigest())
        assert row["relative"] == f"{row['table']}.csv"
