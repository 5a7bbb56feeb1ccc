"""Running the product as a user does, and reading its results."""

import csv
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager, nullcontext, redirect_stderr, redirect_stdout
from io import BytesIO, StringIO
from pathlib import Path
from unittest.mock import patch

import pyarrow.parquet as pq
import pytest

from morbirsa.cli import main
from tools.builder import building

ROOT = Path(__file__).parents[3]
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the folder ../shared with the example data is absent")


def morbirsa(*arguments, dbt=False, **options):
    """Calls the command line in this process, where the builder takes dbt's place unless `dbt` is set.

    Given options for a subprocess, it runs there, with dbt.
    """
    words = [str(argument) for argument in arguments]
    if words[0] in ("run", "check") and "--threads" not in words:
        words += ["--threads", "1"]  # the other core is another worker's
    if options:
        command = [sys.executable, "-m", "morbirsa", *words]
        return subprocess.run(command, capture_output=True, text=True, check=False, **options)
    builder = nullcontext() if dbt else patch("morbirsa.commands.run.build_from", building.build_from)
    with redirect_stdout(StringIO()) as out, redirect_stderr(StringIO()) as err, patch.dict(os.environ), builder:
        try:
            code = main(words)
        except SystemExit as usage:
            code = usage.code
    return subprocess.CompletedProcess(words, code, out.getvalue(), err.getvalue())


def run(input_dir, output_dir, *flags, year=2021, **options):
    done = morbirsa("run", "--input", input_dir, "--output", output_dir, "--year", year, *flags, **options)
    assert done.returncode == 0, done.stderr
    return done


def table(output_dir, name):
    return pq.read_table(Path(output_dir) / f"{name}.parquet").to_pylist()


def tables(output_dir):
    return {file.stem: table(output_dir, file.stem) for file in Path(output_dir).glob("*.parquet")}


def read_csv(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows):
    with Path(path).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def copy_of(source, target, only=None, without=()):
    target.mkdir()
    for file in Path(source).glob("*.csv"):
        if (only is None or file.stem in only) and file.stem not in without:
            shutil.copyfile(file, target / file.name)
    return target


def rewrite(path, change):
    """Replaces the rows of a CSV file by `change(rows)`, keeping the header when none are left."""
    rows = read_csv(path)
    header = ",".join(rows[0]) + "\n"
    if changed := change(rows):
        write_csv(path, changed)
    else:
        Path(path).write_text(header, encoding="utf-8")


def payments(output_dir, name="zuweisungen"):
    return {(row["lauf"], row["betriebsnummer"], row["position"]): row["betrag"] for row in table(output_dir, name)}


@contextmanager
def browser_page(file):
    """The file in Chromium at 1400 px. It may load nothing else, and raise no error."""
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    requests, errors = [], []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
        page = browser.new_page(viewport={"width": 1400, "height": 900})
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: errors.append(message.text))
        page.goto(file.as_uri())
        yield page
    assert (requests, errors) == ([file.as_uri()], [])


def fits(page):
    """Whether the page as a whole needs no scrolling sideways."""
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def printed(page):
    """The text of each page of its PDF."""
    from pypdf import PdfReader

    pages = PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert {round(each.mediabox.width) for each in pages} == {595}  # A4
    return [" ".join(each.extract_text().split()) for each in pages]
