"""Text deliveries store a number for each pseudonym, and nothing that is read from them shows it."""

import shutil

import duckdb
import pyarrow.csv
import pyarrow.parquet as pq
import pytest
from helpers.input_folder import SA600
from helpers.support import copy_of, morbirsa, read_csv, run, table, tables, write_csv

from morbirsa.inputs import load

SA100 = (
    "berichtsjahr,meldung,betriebsnummer,pseudonym,geburtsjahr,geschlecht,ags,versichertentage,tage_krankengeld,"
    "tage_ausland,tage_kostenerstattung_13,tage_kostenerstattung_53,tage_dmp,blutreinigung,verstorben,letzter_tag"
)
LONG = "F27B248614A122A739C" * 2


def master_data(folder, *pseudonyms):
    rows = [f"2020,KM,01000001,{each},1980,1,01001000,366,0,0,0,0,0,0,0,1" for each in pseudonyms]
    folder.write("sa100.csv", "\n".join([SA100, *rows]))


def diagnoses(folder, *pseudonyms, name="sa600.csv"):
    """Each with a code of its own. Gives the pairs."""
    pairs = [(each, f"A{number:02}") for number, each in enumerate(pseudonyms)]
    folder.write(name, "\n".join([SA600, *(f"2020,KM,01000001,{each},1,{icd},G" for each, icd in pairs)]))
    return sorted(pairs)


def read(folder, query="select pseudonym, icd from eingabe.sa600"):
    return folder.con.execute(f"{query} order by all").fetchall()


def colliding(con):
    """Two pseudonyms whose hashes agree in 32 bits, more than DuckDB's join looks at before it compares the texts."""
    query = f"""
        select min(text), max(text) from (select '{LONG}' || range as text from range(400000))
        group by hash(text) >> 48, hash(text) & 65535 having count(*) = 2 limit 1
    """
    return con.execute(query).fetchall()[0]


def test_two_persons_never_become_one_and_only_unknown_pseudonyms_are_stored_with_their_rows(folder):
    one, other = colliding(folder.con)
    known, unknown = [one, LONG, LONG.lower(), LONG[:-1], "2", "02"], [other, LONG + "0", "0", "1", "002"]
    master_data(folder, *known)
    given = diagnoses(folder, *known, *unknown)
    folder.load()
    assert read(folder) == given
    assert read(folder, "select count(distinct (pseudonym_nr, pseudonym_text)) from eingabe._sa600") == [(len(given),)]
    stored = read(folder, "select pseudonym from eingabe._sa600_zeilen where pseudonym is not null")
    assert [each for (each,) in stored] == sorted(unknown)


def test_a_copied_part_counts_once_and_one_of_other_persons_is_no_copy(folder):
    first, second = ([f"{letter}{number}" for number in range(10)] for letter in "PQ")
    master_data(folder, *first, *second)
    diagnoses(folder, *first, name="sa600/copy.csv")
    given = diagnoses(folder, *first, name="sa600/1.csv") + diagnoses(folder, *second, name="sa600/2.csv")
    assert len(folder.findings()) == 1
    assert read(folder) == given


@pytest.mark.parametrize("change", ["diagnoses", "master data", "parquet", "prescriptions as parquet"])
def test_rows_keep_their_persons_when_a_part_of_the_input_is_read_again(folder, change):
    master_data(folder, "P", "Q")
    given = diagnoses(folder, "P", "Q", "R")
    earlier = folder.load()
    if change == "diagnoses":
        given = diagnoses(folder, "Q", "P")
    elif change == "master data":
        master_data(folder, "A", "P", "R")
    elif change == "parquet":
        folder.parquet("sa600.parquet", "from eingabe.sa600")
        (folder.path / "sa600.csv").unlink()
    else:
        folder.parquet("sa400.parquet", "from eingabe.sa400")
    load(folder.con, folder.path, folder.work, earlier=earlier)
    assert read(folder) == given
    assert bool(read(folder, "from eingabe._pseudonyme")) == ("parquet" not in change)


def test_a_refused_delivery_leaves_the_numbers_as_they_were(folder):
    master_data(folder, "P", "Q")
    given = diagnoses(folder, "P", "Q")
    folder.load()
    before = read(folder, "select table_name from duckdb_tables()")
    master_data(folder, "A", "P")
    folder.write("sa600.csv", f"{SA600}\n2020,KM,01000001,P,5,A00,G")
    assert folder.problems()[0].startswith("sa600.csv, row 2, column quartal")
    assert (read(folder), read(folder, "select table_name from duckdb_tables()")) == (given, before)
    assert read(folder, "select current_setting('disabled_optimizers')") == [("",)]


def test_results_and_explanations_are_those_of_rows_that_hold_their_pseudonyms(small_input, tmp_path):
    """With cancelled prescriptions, also of unknown persons and of one whose only master record is not read."""
    given = copy_of(small_input, tmp_path / "input")
    master, prescribed = read_csv(given / "sa100.csv"), read_csv(given / "sa400.csv")
    write_csv(given / "sa100.csv", [*master, master[0] | {"berichtsjahr": "2015", "pseudonym": "UNREAD"}])
    packs = {prescribed[0]["pseudonym"]: -9, "UNREAD": -1, "NOBODY": -1, "1": 1}
    write_csv(
        given / "sa400.csv", prescribed + [prescribed[0] | {"pseudonym": p, "packungen": packs[p]} for p in packs]
    )
    run(given, tmp_path / "numbered")
    options = pyarrow.csv.ConvertOptions(column_types={"betriebsnummer": "string"})
    pq.write_table(pyarrow.csv.read_csv(given / "sa500.csv", convert_options=options), given / "sa500.parquet")
    (given / "sa500.csv").unlink()
    run(given, tmp_path / "plain")

    def seen(output):
        with duckdb.connect(output / "morbirsa.duckdb", read_only=True) as con:
            views = ["auffaellige_zeilen", "erklaerung_diagnosen", "erklaerung_verordnungen", "eingabe.sa400"]
            rows = [con.sql(f"from {view} order by all").to_arrow_table() for view in views]
            odd = "select pseudonym, count(*) from auffaellige_zeilen where pseudonym in ('UNREAD', 'NOBODY', '1')"
            assert dict(con.sql(f"{odd} group by all").fetchall()) == {"UNREAD": 2, "NOBODY": 2, "1": 1}
            return bool(con.sql("from eingabe._pseudonyme limit 1").fetchall()), rows, tables(output)

    (with_numbers, *numbered), (also, *plain) = seen(tmp_path / "numbered"), seen(tmp_path / "plain")
    assert (with_numbers, also) == (True, False)
    assert numbered == plain


def test_a_person_is_explained_alike_when_the_text_files_are_gone(small_input, tmp_path):
    given, output = copy_of(small_input, tmp_path / "input"), tmp_path / "output"
    run(given, output)
    asked = ("explain", "--output", output, table(output, "hmg_zuordnung")[0]["pseudonym"])
    before = morbirsa(*asked).stdout
    shutil.rmtree(given)
    assert "valid, FL 1.1" in before
    assert morbirsa(*asked).stdout == before
