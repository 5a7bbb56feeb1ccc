"""The reference year of tests/reproduction, and pinned results, as docs/reproducing.md has them."""

import re
import shlex

import pytest
from helpers.dbt_user import REPRODUCE, Project, copy_checkout, restored
from helpers.support import ROOT, read_csv
from plain import reproduction
from plain.jahresausgleich import Jahresausgleich


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The user has named an input and an output, which must not matter."""
    folder = copy_checkout(tmp_path_factory.mktemp("reproduction") / "project")
    database = folder / "target/reproduktion/morbirsa.duckdb"
    project = Project(folder, database, reproduce=True, threads=1, year=2016, input="mine", output="results")
    project.first = project.dbt(*REPRODUCE)
    return project


def test_the_expected_tables_are_those_of_the_plain_calculation(tmp_path):
    plain = Jahresausgleich(reproduction.write_input(tmp_path))
    for name, rows in reproduction.expected(plain).items():
        assert read_csv(reproduction.SEEDS / f"{name}.csv") == rows, name
    assert plain.cap_binds and plain.hmg_ausschluss and any(plain.pool.values())


@pytest.mark.parametrize("page", ["README.md", "docs/reproducing.md"])
def test_the_manual_gives_this_command(page):
    [line] = re.findall(r"^dbt build .*reproduce.*", (ROOT / page).read_text(encoding="utf-8"), re.MULTILINE)
    assert shlex.split(line, comments=True) == ["dbt", *REPRODUCE, "--vars", "{reproduce: true}"]


def test_a_checkout_reproduces_the_year_and_writes_to_its_target_folder_alone(built):
    assert (built.first.ok, built.first.having("pass")) == (True, {"reproduktion"}), built.first.log
    assert not re.search("warning|deprecat", built.parse_log + built.first.log, re.IGNORECASE)
    assert not {"results", "demo"} & {path.name for path in built.folder.iterdir()}


@pytest.mark.parametrize(
    ("file", "old", "new", "rebuilt", "message"),
    [
        ("seeds/regeln.csv", "2021,92,gruppierung", "2021,93,gruppierung", "+reproduktion", "05_morbiditaet"),
        (
            "macros/funktionen/rechenregeln.sql",
            "as betrag::decimal(18, 2)",
            "as round_even(betrag, 2)::decimal(18, 2)",
            "1+reproduktion",
            r"09_zuweisungen.* bas_korrektur_laokg should be -4123.45 and is -4123.44",
        ),
    ],
    ids=["threshold", "rounding"],
)
def test_a_changed_rule_fails_at_its_stage_and_names_nobody(built, file, old, new, rebuilt, message):
    with restored(built.folder):
        built.edit(file, lambda text: text.replace(old, new))
        done = built.dbt("build", "--select", rebuilt, "--indirect-selection", "empty")
    assert done.having("error", "fail") == {"reproduktion"}, done.log
    assert re.search(f"first differ in stage {message}", done.log), done.log
    assert not any(row["pseudonym"] in done.log for row in read_csv(reproduction.SEEDS / "referenz_sa100.csv"))
