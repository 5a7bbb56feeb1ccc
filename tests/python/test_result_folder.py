"""What a run does to its output folder."""

import shutil
import signal
import stat
import subprocess
import sys
import time

import pytest
from support import morbirsa

from morbirsa.errors import InputError
from morbirsa.results import folder as result_folder


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


@pytest.fixture
def earlier(small_output, tmp_path):
    """An output folder with earlier results and a file of the user's."""
    output = shutil.copytree(small_output, tmp_path / "output")
    (output / "notes.txt").write_text("mine")
    return output


def heed_sigint():
    """Tests that run as a background job would hand an ignored SIGINT down."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def started(small_input, output):
    """A run that has begun to write its database."""
    command = [sys.executable, "-m", "morbirsa", "run", "--input", small_input, "--output", output, "--year", "2021"]
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, preexec_fn=heed_sigint
    )
    while not list(output.glob(".morbirsa/work/*.wal")):
        assert process.poll() is None
        time.sleep(0.02)
    return process


def test_results_are_their_owners_alone(small_output):
    assert {stat.S_IMODE(path.stat().st_mode) & 0o077 for path in [small_output, *small_output.rglob("*")]} == {0}
    assert not (small_output / "hmg_zuordnung.csv").exists()


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGINT])
def test_a_stopped_run_leaves_the_previous_results_whole(small_input, earlier, how):
    before = contents(earlier)
    process = started(small_input, earlier)
    second = (
        morbirsa("run", "--input", small_input, "--output", earlier, "--year", 2021) if how == signal.SIGKILL else None
    )
    process.send_signal(how)
    _, errors = process.communicate()
    assert contents(earlier) == before
    if second:
        assert (second.returncode, "Another run is writing" in second.stderr) == (2, True)
        with result_folder.workspace(earlier) as work:  # as the next run does
            assert list(work.iterdir()) == []
    else:
        assert (process.returncode, "Traceback" in errors) == (130, False)
    assert [path.name for path in (earlier / ".morbirsa").iterdir()] == ["lock"]


LONG_QUERY = """
import os, sys, threading, duckdb
from morbirsa import cli, commands

def query(_):
    con = duckdb.connect(config={"threads": 1})  # with more, DuckDB may finish its one long task first
    threading.Timer(0.3, os.kill, (os.getpid(), int(sys.argv[1]))).start()
    con.execute("select sum(hash(range)) from range(100_000_000_000)").fetchall()

commands.__path__ = []
cli.argparse.ArgumentParser.parse_args = lambda *_: cli.argparse.Namespace(command=query)
sys.exit(cli.main())
"""


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_during_a_query_is_an_interruption_and_no_failure(how):
    command = [sys.executable, "-c", LONG_QUERY, str(how.value)]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=heed_sigint, timeout=60)
    assert (done.returncode, done.stderr) == (130, "morbirsa: interrupted.\n")


@pytest.mark.parametrize("room", [1_000_000, 4_000_000], ids=["for dbt", "for the database"])
def test_a_run_on_a_full_disk_says_so_and_keeps_the_previous_results(small_input, earlier, room):
    import resource

    before = contents(earlier)
    done = morbirsa(
        *("run", "--input", small_input, "--output", earlier, "--year", 2021),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert (done.returncode, "is full" in done.stderr) == (1, True), done.stderr
    assert contents(earlier) == before


def test_a_publication_cut_short_is_completed(small_output, earlier):
    ready = shutil.copytree(small_output, earlier / ".morbirsa/ready")
    (ready / "zuweisungen.csv").write_text("new")
    (ready / "besetzung.csv").replace(earlier / "besetzung.csv")
    result_folder.settle(earlier)
    assert contents(earlier) == contents(small_output) | {"zuweisungen.csv": b"new", "notes.txt": b"mine"}


def test_a_foreign_file_with_the_name_of_a_result_is_not_replaced(small_output, tmp_path):
    (tmp_path / "zuweisungen.csv").write_text("mine")
    with result_folder.workspace(tmp_path) as work, pytest.raises(InputError, match=r"not replace: zuweisungen\.csv"):
        result_folder.publish(shutil.copytree(small_output, work, dirs_exist_ok=True), tmp_path)
    assert contents(tmp_path) == {"zuweisungen.csv": b"mine"}
