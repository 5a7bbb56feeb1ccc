"""The runs that several test files read. Each is made once, by the first worker that needs it; tests change copies."""

import pickle
import shutil
from decimal import Decimal

import pyarrow.csv
import pyarrow.parquet as pq
import pytest
from filelock import FileLock
from plain import made_up_varianten, varianten
from plain.folder import write_folder
from plain.worked_cases import cases, input_tables

from helpers.support import SHARED, morbirsa, read_csv, rewrite, run, write_csv
from morbirsa.synth import generate

NAMES = ["<b>Fett</b>", "=SUM(A1)"]
THRESHOLD = "name,von,bis,wert\nrisikopool_schwellenwert,2021,2021,20000\n"


@pytest.fixture(scope="session")
def once(tmp_path_factory, worker_id):
    base = tmp_path_factory.getbasetemp()
    base = base if worker_id == "master" else base.parent

    def folder(make):
        target, made = base / make.__name__, base / f"{make.__name__}.made"
        with FileLock(f"{target}.lock"):
            if not made.exists():
                target.mkdir()  # fails if another worker did
                make(target)
                made.touch()
        return target

    return folder


@pytest.fixture(scope="session")
def small_input(once):
    """A synthetic Jahresausgleich as CSV."""

    def small(folder):
        generate(folder / "input", 3000, seed=7)

    return once(small) / "input"


@pytest.fixture(scope="session")
def small_output(once, small_input):
    """Built by dbt itself."""

    def small_run(folder):
        run(small_input, folder / "output", dbt=True)

    return once(small_run) / "output"


@pytest.fixture(scope="session")
def what_if(once, small_input):
    """The `output` of `small_input` under `rules` with a lower Risikopool threshold and another reference decile."""

    def other_rules(folder):
        (folder / "rules").mkdir()
        (folder / "rules/regeln.csv").write_text(THRESHOLD)
        decile = {"risikogruppe": "RGG0105", "von": 2021, "bis": 2021, "merkmal": "01", "referenz": 1}
        write_csv(folder / "rules/regeln_risikogruppen.csv", [decile])
        run(small_input, folder / "output", "--rules", folder / "rules")

    return once(other_rules)


@pytest.fixture(scope="session")
def example_2021(once):
    """The results of the shared folder's example, for the Läufe JA and KG."""

    def example(folder):
        run(SHARED / "data/example_2021/input", folder, "--lauf", "JA,KG")

    return once(example)


@pytest.fixture(scope="session")
def worked_run(once):
    """`input` and `output` of the worked cases, with the outpatient diagnoses as Parquet, which is read in place."""

    def worked_cases(folder):
        (folder / "input").mkdir()
        given = write_folder(folder / "input", input_tables(cases()))
        options = pyarrow.csv.ConvertOptions(column_types={"betriebsnummer": "string"})
        pq.write_table(pyarrow.csv.read_csv(given / "sa600.csv", convert_options=options), given / "sa600.parquet")
        (given / "sa600.csv").unlink()
        run(given, folder / "output")

    return once(worked_cases)


@pytest.fixture(scope="session")
def all_laeufe(once):
    """`input` and `output` of all Läufe.

    The first two Kassen have the `NAMES`. The first, and those that merge, give their KJ1 by account; `kj1.csv` beside
    the folders has their sums.
    """

    def year(folder):
        given = folder / "input"
        done = morbirsa("synth", "--output", given, "--insured", 2000, "--seed", 3, "--lauf", "all", "--format", "csv")
        assert done.returncode == 0, done.stderr
        rewrite(
            given / "kassen.csv",
            lambda rows: [row | {"name": name} for row, name in zip(rows, NAMES, strict=False)] + rows[2:],
        )
        shutil.copyfile(given / "kj1.csv", folder / "kj1.csv")
        kassen = read_csv(given / "kassen.csv")[:1] + read_csv(given / "fusionen.csv")
        by_account(given, {row["betriebsnummer"] for row in kassen})
        run(given, folder / "output", "--lauf", "all")

    return once(year)


def by_account(folder, kassen):
    """Moves their KJ1 of 2021 to kj1_konten, under the accounts of the synthetic kontenzuordnung."""
    sums, booked = read_csv(folder / "kj1.csv"), read_csv(folder / "kj1_konten.csv")
    moved = [row for row in sums if row["berichtsjahr"] == "2021" and row["betriebsnummer"] in kassen]
    for row in moved:
        rest = Decimal(row["leistungsausgaben"]) - Decimal(row["krankengeld_44"]) - Decimal(row["krankengeld_45"])
        accounts = {"4000": rest, "4700": row["krankengeld_44"], "4710": row["krankengeld_45"]}
        accounts |= {"7000": row["verwaltung"], "5600": row["satzung_ermessen"]}
        key = {"berichtsjahr": 2021, "betriebsnummer": row["betriebsnummer"]}
        booked += [key | {"konto": konto, "betrag": betrag} for konto, betrag in accounts.items()]
    write_csv(folder / "kj1.csv", [row for row in sums if row not in moved])
    write_csv(folder / "kj1_konten.csv", booked)


@pytest.fixture(scope="session")
def with_variants(once):
    """`input` with variants of every kind, and its `output`."""

    def variants(folder):
        (folder / "input").mkdir()
        run(made_up_varianten.write(folder / "input"), folder / "output")

    return once(variants)


@pytest.fixture(scope="session")
def dense_variants(once, with_variants):
    """The separate calculation's tables for that input."""

    def dense(folder):
        (folder / "tables").write_bytes(pickle.dumps(varianten.compare(with_variants / "input")))

    return pickle.loads((once(dense) / "tables").read_bytes())
