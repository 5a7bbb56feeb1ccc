"""Most tests build with python/tools/builder. It must do what dbt does."""

import duckdb
import pytest
from helpers.support import copy_of, morbirsa, rewrite, run

from morbirsa.results import record

# They name the folder, or are kept by dbt's hooks.
OF_THE_BUILD = {"ergebnisdateien", "morbirsa_baustand", "morbirsa_abfragen"}


def relations(output):
    """The columns and a checksum of the rows of every table and view."""
    with duckdb.connect(output / record.DATABASE, read_only=True) as con:
        names = con.sql("select table_schema, table_name from information_schema.tables").fetchall()
        return {
            name: (
                con.sql(f"select column_name, column_type from (describe {schema}.{name})").fetchall(),
                con.sql(f"select count(*), sum(hash(zeile)) from {schema}.{name} as zeile").fetchall(),
            )
            for schema, name in names
            if name not in OF_THE_BUILD
        }


def test_every_table_view_and_result_file_is_dbts(small_input, small_output, tmp_path):
    run(small_input, tmp_path)
    found, expected = relations(tmp_path), relations(small_output)
    assert len(expected) > 300 and found == expected
    assert record.read(tmp_path)["results"] == record.read(small_output)["results"]


@pytest.mark.parametrize("flags", [(), ("--quick",)])
def test_a_refusal_is_dbts(small_input, tmp_path, flags):
    given = copy_of(small_input, tmp_path / "input", without=["sa500"])
    rewrite(given / "kj1.csv", lambda rows: [rows[0] | {"betriebsnummer": 7, "ausland": "viel"}, *rows[1:]])
    ours, dbts = (morbirsa("check", "--input", given, "--year", 2021, *flags, dbt=dbt) for dbt in (False, True))
    assert (ours.returncode, ours.stderr.split("morbirsa: ")[1]) == (2, dbts.stderr.split("morbirsa: ")[1])
    assert dbts.returncode == 2
