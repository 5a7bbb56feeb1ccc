"""The examples of docs/architecture.md, added to a copy of the project."""

import os
import re
import shutil
import subprocess
import sys
from decimal import Decimal

import duckdb
from helpers.dbt_user import copy_checkout
from helpers.support import ROOT, copy_of, read_csv

FILES = ["models/01_eingabe/sources.yml", "seeds/regeln.csv", *(f"models/11_folgen/umlage.{x}" for x in ("sql", "yml"))]


def test_an_input_table_a_rule_and_a_model_are_added_as_the_manual_says(small_input, tmp_path):
    project, manual = copy_checkout(tmp_path / "project"), (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    shutil.copytree(ROOT / "python/morbirsa", project / "python/morbirsa")
    diagram, *examples = re.findall(r"^```\w+\n(.*?)^```", manual, re.MULTILINE | re.DOTALL)
    assert re.findall(r"\b\d\d_\w+", diagram) == sorted(path.name for path in (ROOT / "models").glob("??_*"))
    for name, example in zip(FILES, examples, strict=True):
        with (project / name).open("a", encoding="utf-8") as file:
            file.write(example)
    given = copy_of(small_input, tmp_path / "input")
    (given / "vorauszahlungen.csv").write_text("betriebsnummer;betrag\n900001;10,50\n")

    done = subprocess.run(
        [
            sys.executable,
            "-m",
            "dbt.cli.main",
            "build",
            "--select",
            "+umlage",
            "--exclude",
            "tag:regeln,test_type:unit",
        ],
        cwd=project,
        env=os.environ
        | {"PYTHONPATH": str(project / "python"), "MORBIRSA_INPUT": str(given), "MORBIRSA_OUTPUT": "out"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout
    assert "PASS umlage::what_was_paid_in_advance_is_deducted" in done.stdout
    months = [row for row in read_csv(given / "sa821.csv") if row["betriebsnummer"] == "00900001"]
    members = int(sum(int(row["mitglieder"]) for row in months if row["berichtsjahr"] == "2021") / 12 + 0.5)
    with duckdb.connect(project / "out/morbirsa.duckdb") as con:
        owed = con.sql("select betrag from umlage where betriebsnummer = '00900001'").fetchall()
    assert owed == [(members * Decimal("0.25") - Decimal("10.50"),)]
