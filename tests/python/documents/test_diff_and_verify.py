"""`morbirsa diff` and `morbirsa verify`."""

import json
import shutil
from decimal import Decimal

import duckdb
import pyarrow.compute as pc
import pyarrow.parquet as pq
import pytest
from helpers.support import morbirsa, payments, table

from morbirsa.audit.database import session
from morbirsa.audit.difference import split
from morbirsa.audit.tables import mismatch


@pytest.fixture
def copy(small_output, tmp_path):
    return shutil.copytree(small_output, tmp_path / "copy [1]")


def changes(a, b):
    done = morbirsa("diff", a, b, "--json")
    assert done.returncode == 1, done.stderr
    return json.loads(done.stdout)


def item(menge, satz, einheit="days"):
    return {"menge": Decimal(menge), "satz": Decimal(satz), "einheit": einheit, "faktor": 1, "teiler": 1, "auf_cent": 0}


def test_days_count_at_the_old_rate_and_rates_at_the_new_days():
    before = {"HMG0001": item(100, 2), "own Krankengeld": item(50, "0.5", "EUR")}
    after = {"HMG0001": item(110, 3), "own Krankengeld": item(60, "0.5", "EUR")}
    assert split(before, after, Decimal(135)) == (20, 110, "own Krankengeld")
    assert split(before, after, Decimal(136))[2] == "own Krankengeld; NOT EXPLAINED"


def test_a_copy_is_equal(small_output, copy):
    assert morbirsa("diff", small_output, copy).returncode == 0


def test_a_lower_risikopool_threshold_changes_zuschlaege_and_no_days(small_output, what_if):
    found = changes(small_output, what_if / "output")
    before, after = payments(small_output), payments(what_if / "output")
    rows = {(row["lauf"], row["betriebsnummer"], row["position"]): row for row in found["betraege"]}
    assert {key: Decimal(row["differenz"]) for key, row in rows.items()} == {
        key: after[key] - before[key] for key in before if after[key] != before[key]
    }
    assert "Own rule only in B: regeln risikopool_schwellenwert = 20000" in found["hinweise"]
    assert {"hmg", "risikopool"} <= {position for _, _, position in rows}
    for (_, _, position), row in rows.items():
        days, rates, rest = (Decimal(row[name]) for name in ("effekt_tage", "effekt_zuschlaege", "rest"))
        assert (days, rates + rest) == (0, Decimal(row["differenz"]))
        assert "NOT EXPLAINED" not in row["rest_grund"]
        if position == "hmg":
            assert abs(rest) <= Decimal("0.01")
        if position == "risikopool":
            assert (rates, row["rest_grund"]) == (0, "spending above the threshold")
    assert "spending above the threshold" in morbirsa("diff", small_output, what_if / "output").stdout


def test_a_kasse_on_one_side_only_is_all_rest(small_output, copy):
    rows = pq.read_table(small_output / "zuweisungen.parquet")
    kasse = rows["betriebsnummer"][0].as_py()
    pq.write_table(rows.filter(pc.field("betriebsnummer") != kasse), copy / "zuweisungen.parquet")
    found = changes(small_output, copy)["betraege"]
    assert {(row["betriebsnummer"], row["rest_grund"], row["b"]) for row in found} == {(kasse, "only in A", None)}
    assert [Decimal(row["rest"]) for row in found] == [
        -row["betrag"] for row in table(small_output, "zuweisungen") if row["betriebsnummer"] == kasse
    ]


def test_any_table_counts_as_a_difference(small_output, copy):
    pq.write_table(pq.read_table(small_output / "hmg_zuordnung.parquet").slice(1), copy / "hmg_zuordnung.parquet")
    assert changes(small_output, copy)["tabellen"] == {"hmg_zuordnung": "1 rows only in A, 0 only in B"}


def test_what_is_no_result_folder_exits_with_2(small_output, copy, tmp_path):
    assert morbirsa("diff", small_output, tmp_path).returncode == 2
    assert morbirsa("verify", tmp_path).returncode == 2
    (copy / "besetzung.parquet").write_text("broken")
    assert morbirsa("diff", small_output, copy).returncode == 2


def test_an_untouched_folder_verifies(copy):
    done = morbirsa("verify", copy)
    assert (done.returncode, "absent" in done.stdout) == (0, False)


def test_verify_names_each_fault(copy):
    (copy / "zuweisungen.csv").write_text("edited")
    (copy / "besetzung.parquet").unlink()
    with duckdb.connect(copy / "morbirsa.duckdb") as con:
        con.execute("update kenngroessen set wert = wert + 0.000000000001 where name = 'erhoehungsbetrag'")
    done = morbirsa("verify", "--output", copy)
    assert done.returncode == 1
    assert "Result file changed: zuweisungen.csv" in done.stdout
    assert "Result file absent: besetzung.parquet" in done.stdout
    assert "Database table kenngroessen: 1 rows only in the database, 1 only in kenngroessen.parquet" in done.stdout


def test_verify_names_a_broken_identity(copy):
    """The result tables still equal their files."""
    with duckdb.connect(copy / "morbirsa.duckdb") as con:
        con.execute("update kassenwerte set mitglieder = 2 * mitglieder")
    done = morbirsa("verify", copy)
    faults = [line for line in done.stdout.splitlines() if ":" in line]
    assert (done.returncode, faults[:-1]) == (1, ["Identity broken: zuweisungen_summe_fonds"])


def edit_record(output, **changes):
    file = output / "run.json"
    file.write_text(json.dumps(json.loads(file.read_text()) | changes))


def test_verify_says_that_input_relations_are_not_checked(copy):
    edit_record(copy, input_relations=[{"table": "sa100", "relation": "lager.roh.sa100"}])
    done = morbirsa("verify", copy)
    assert (done.returncode, "Input relation, not checked: lager.roh.sa100" in done.stdout) == (0, True)


def test_the_database_may_lie_elsewhere_under_another_name(small_output, copy, tmp_path):
    elsewhere = (copy / "morbirsa.duckdb").rename(tmp_path / "lager 1.duckdb")
    edit_record(copy, database={"file": str(elsewhere), "schema": "main"})
    assert morbirsa("verify", copy).returncode == 0
    for subject in ([table(copy, "hmg_zuordnung")[0]["pseudonym"]], ["--kasse", "00900001"]):
        before, after = (morbirsa("explain", "--output", output, *subject) for output in (small_output, copy))
        assert (after.returncode, after.stdout) == (0, before.stdout)

    other = shutil.copytree(copy, tmp_path / "other")
    pq.write_table(pq.read_table(copy / "zuweisungen.parquet").slice(1), other / "zuweisungen.parquet")
    assert changes(small_output, other)["hinweise"] == []
    assert changes(copy, other)["hinweise"] == [
        f"The changes are not split: both runs were built in {elsewhere}, which holds only one."
    ]


def test_verify_follows_a_moved_input(small_input, copy, tmp_path):
    moved = shutil.copytree(small_input, tmp_path / "moved")
    record = copy / "run.json"
    record.write_text(record.read_text().replace(str(small_input), str(tmp_path / "gone")))
    done = morbirsa("verify", copy)
    assert (done.returncode, "absent, not checked" in done.stdout) == (0, True)
    assert morbirsa("verify", copy, "--input", moved).returncode == 0
    (moved / "kj1.csv").write_text("edited")
    (moved / "sa600.csv").unlink()
    done = morbirsa("verify", copy, "--input", moved)
    assert done.returncode == 1
    assert f"changed: {moved / 'kj1.csv'}" in done.stdout
    assert f"absent: {moved / 'sa600.csv'}" in done.stdout


@pytest.mark.parametrize("root", [r"C:\Daten\RSA 2021", r"\\server\rsa\Eingang", "/Users/a/rsa"])
@pytest.mark.parametrize("relative", [True, False], ids=["now", "format 1"])
def test_an_archived_folder_verifies_on_another_system(small_input, copy, root, relative):
    inputs = json.loads((copy / "run.json").read_text())["inputs"]
    for row in inputs:
        row["file"] = root + ("/" if "/" in root else "\\") + (row["relative"] if relative else row.pop("relative"))
    edit_record(copy, inputs=inputs, database={"file": root + r"\morbirsa.duckdb", "schema": "main"})
    done = morbirsa("verify", copy, "--input", small_input)
    assert (done.returncode, f"{len(inputs)} of {len(inputs)} input files match" in done.stdout) == (0, True)


def test_rows_count_as_often_as_they_stand_and_may_spill():
    """Every row differs, and they need several times the memory."""
    with session(memory="60MB") as con:
        rows = "select md5(range::text) as pseudonym, 'HMG{}' as hmg from range({})"
        a, b = con.sql(rows.format(1, 1_500_000)), con.sql(rows.format(2, 1_400_000))
        con.execute("set threads = 1")
        assert mismatch(con, a, b, ("A", "B")) == "1,500,000 rows only in A, 1,400,000 only in B"
        a, b = con.sql("values (1, null), (1, null), (2, 'x')"), con.sql("values (2, 'x'), (1, null), (2, 'x')")
        assert mismatch(con, a, b, ("A", "B")) == "1 rows only in A, 1 only in B"
        assert mismatch(con, a, a.order("all desc"), ("A", "B")) is None
