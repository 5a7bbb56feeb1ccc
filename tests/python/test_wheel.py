"""The wheel carries the dbt project, runs from any folder, and writes nothing into its installation."""

import os
import subprocess
import sys

from support import ROOT, payments, run


def test_run_from_an_installed_wheel(small_input, small_output, tmp_path):
    site, elsewhere = tmp_path / "site", tmp_path / "elsewhere"
    elsewhere.mkdir()
    subprocess.run([sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT], check=True)
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--target", site]
    subprocess.run([*install, *tmp_path.glob("*.whl")], check=True)
    before = {path: path.stat().st_mtime_ns for path in site.rglob("*")}

    options = {"cwd": elsewhere, "env": os.environ | {"PYTHONPATH": str(site)}}
    project = [sys.executable, "-c", "from morbirsa.build import PROJECT; print(PROJECT)"]
    assert subprocess.check_output(project, text=True, **options).strip() == str(site / "morbirsa/dbt")
    run(small_input, "results", **options)
    assert payments(elsewhere / "results") == payments(small_output)
    assert {path: path.stat().st_mtime_ns for path in site.rglob("*")} == before
    assert [path.name for path in elsewhere.iterdir()] == ["results"]
