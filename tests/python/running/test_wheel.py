"""One run under other conditions than all others: from a wheel, on shuffled rows, in small slices, with odd paths."""

import os
import random
import subprocess
import sys
from types import SimpleNamespace

import pytest
from helpers.support import ROOT, copy_of, read_csv, rewrite, run, tables

OUTPUT = "it's {% raw %} größer; --"


def times(*folders):
    return {path: path.stat().st_mtime_ns for folder in folders for path in folder.rglob("*")}


@pytest.fixture(scope="module")
def ran(small_input, tmp_path_factory):
    base = tmp_path_factory.mktemp("wheel")
    site, elsewhere = base / "site", base / "elsewhere"
    elsewhere.mkdir()
    subprocess.run([sys.executable, "-m", "build", "--no-isolation", "--outdir", base, ROOT], check=True)
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--target", site]
    subprocess.run([*install, *base.glob("*.whl")], check=True)
    given = copy_of(small_input, base / 'Müller\'s {{ 1 + 1 }} "in" [1]')
    for file in given.iterdir():
        rewrite(file, lambda rows: random.Random(1).sample(rows, len(rows)))
    before = times(site, given)

    options = {"cwd": elsewhere, "env": os.environ | {"PYTHONPATH": str(site), "MORBIRSA_SLICE": "700"}}
    done = run(given, OUTPUT, "--threads", 3, "--memory", "500MB", **options)
    return SimpleNamespace(site=site, given=given, elsewhere=elsewhere, before=before, options=options, done=done)


def test_the_wheel_carries_the_dbt_project(ran):
    project = [sys.executable, "-c", "from morbirsa.build import PROJECT; print(PROJECT)"]
    assert subprocess.check_output(project, text=True, **ran.options).strip() == str(ran.site / "morbirsa/dbt")


def test_the_tables_do_not_depend_on_order_threads_slices_or_paths(ran, small_output):
    assert tables(ran.elsewhere / OUTPUT) == tables(small_output)


def test_nothing_is_written_but_the_output(ran):
    assert times(ran.site, ran.given) == ran.before
    assert [path.name for path in ran.elsewhere.iterdir()] == [OUTPUT]


def test_the_summary_shows_no_pseudonym_and_says_that_the_data_are_illustrative(ran):
    shown = ran.done.stdout + ran.done.stderr
    assert not any(row["pseudonym"] in shown for row in read_csv(ran.given / "sa100.csv"))
    assert "ILLUSTRATIVE" in ran.done.stdout
