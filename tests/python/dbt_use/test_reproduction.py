"""The reference year of tests/reproduction, and pinned results, as docs/reproducing.md has them."""

import re
import shlex

import pytest
from helpers.dbt_user import Project, copy_checkout, restored
from helpers.support import ROOT, read_csv
from plain import reproduction
from plain.jahresausgleich import Jahresausgleich

REPRODUCE = ["build", "--select", "+reproduktion", "--indirect-selection", "empty"]
PACKAGE = "dbt_packages/morbirsa"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A user's project with the package installed. Its input, output, year and database must not matter."""
    folder = tmp_path_factory.mktemp("reproduction") / "project"
    copy_checkout(folder / PACKAGE)
    project = Project(folder, None, reproduce=True, threads=1, year=2016, input="mine", output="results")
    project.options = ["--project-dir", PACKAGE, "--profiles-dir", PACKAGE]
    project.edit("dbt_project.yml", "{name: eigenes, profile: morbirsa}")
    project.edit("profiles.yml", "morbirsa: {target: dev, outputs: {dev: {type: duckdb, path: lager.duckdb}}}")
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


def test_the_year_is_reproduced_and_only_a_target_folder_is_written(built):
    assert (built.first.ok, built.first.having("pass")) == (True, {"reproduktion"}), built.first.log
    assert not re.search("warning|deprecat", built.parse_log + built.first.log, re.IGNORECASE)
    assert {path.name for path in built.folder.iterdir()} == {
        "dbt_project.yml",
        "profiles.yml",
        "dbt_packages",
        "target",
    }
    assert " ".join(built.options) in " ".join((ROOT / "docs/reproducing.md").read_text(encoding="utf-8").split())


@pytest.mark.parametrize(
    ("file", "old", "new", "rebuilt", "message"),
    [
        (
            "seeds/regeln.csv",
            "m2q_mindesttage,2021,2026,2021,92",
            "m2q_mindesttage,2021,2026,2021,93",
            "regeln+,+hmg_zuordnung",
            "05_morbiditaet, table hmg_zuordnung. JA HMG0001 should be 0 and is 1",
        ),
        (
            "models/09_zuweisungen/positionsbetraege.sql",
            "rsa_fn.auf_cent(betrag)",
            "round_even(betrag, 2)::decimal(18, 2)",
            "positionsbetraege+,+zuweisungen",
            "09_zuweisungen, table zuweisungen. JA 01000001 bas_korrektur_laokg should be -4123.45 and is -4123.44",
        ),
    ],
    ids=["threshold", "rounding"],
)
def test_a_changed_rule_fails_at_its_stage_and_names_nobody(built, file, old, new, rebuilt, message):
    with restored(built.folder):
        built.edit(f"{PACKAGE}/{file}", lambda text: text.replace(old, new))
        done = built.dbt("build", "--select", rebuilt, "reproduktion", "--indirect-selection", "empty")
    assert (done.having("error"), f"first differ in stage {message}" in done.log) == ({"reproduktion"}, True), done.log
    assert not any(row["pseudonym"] in done.log for row in read_csv(reproduction.SEEDS / "referenz_sa100.csv"))
