"""A signal ends any command soon, and neither that nor `kill -9` leaves pseudonyms behind for good."""

import os
import shutil
import signal
import subprocess
import sys
import threading

import duckdb
import pytest
from helpers.support import morbirsa

from morbirsa import scratch, stopping
from morbirsa.inputs import load

# A command that writes into a temporary folder, says so, and then works for minutes in the given way
COMMAND = """
import sys, threading, hashlib, duckdb
from morbirsa import cli, commands, scratch

def query():
    duckdb.connect(config={"threads": 1}).execute("select sum(hash(range)) from range(100_000_000_000)").fetchall()

def library_call():
    hashlib.pbkdf2_hmac("sha256", b"", b"", 2_000_000_000)

def worker_that_is_waited_for():
    worker = threading.Thread(target=library_call)
    worker.start()
    try:
        threading.Event().wait()
    finally:
        worker.join()

def command(_):
    with scratch.folder() as work:
        (work / "sa100.csv").write_text("pseudonyms")
        threading.Timer(0.3, print, ["working"], {"flush": True}).start()
        globals()[sys.argv[1]]()

commands.__path__ = []
cli.argparse.ArgumentParser.parse_args = lambda *_: cli.argparse.Namespace(command=command)
sys.exit(cli.main())
"""


def working(way, temporary, ignored=()):
    def heed():  # Tests that run as a background job would hand ignored signals down.
        for each in (signal.SIGINT, signal.SIGHUP):
            signal.signal(each, signal.SIG_IGN if each in ignored else signal.SIG_DFL)

    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    environment = os.environ | {"TMPDIR": str(temporary)}
    process = subprocess.Popen([sys.executable, "-c", COMMAND, way], env=environment, preexec_fn=heed, **pipes)
    assert process.stdout.readline() == "working\n"
    assert len(list(temporary.rglob("sa100.csv"))) == 1
    return process


@pytest.mark.parametrize(
    ("way", "how"),
    [
        ("query", signal.SIGINT),
        ("query", signal.SIGTERM),
        ("query", signal.SIGHUP),
        ("library_call", signal.SIGINT),
        ("worker_that_is_waited_for", signal.SIGHUP),
    ],
)
def test_a_signal_ends_the_command_and_its_files_go(tmp_path, way, how):
    process = working(way, tmp_path)
    process.send_signal(how)
    assert (process.communicate(timeout=60)[1], process.returncode) == ("morbirsa: interrupted.\n", 130)
    assert list(tmp_path.iterdir()) == []


def test_the_next_command_removes_what_a_killed_one_left_and_spares_a_living_one(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    process = working("library_call", tmp_path, ignored=[signal.SIGHUP])
    process.send_signal(signal.SIGHUP)  # as under nohup
    assert "killed" not in morbirsa("verify", tmp_path).stderr
    assert (process.poll(), len(list(tmp_path.rglob("sa100.csv")))) == (None, 1)
    process.kill()
    process.communicate()
    assert "A killed command left" in morbirsa("verify", tmp_path).stderr
    assert list(tmp_path.iterdir()) == []


def test_a_folder_of_this_process_is_not_swept(tmp_path):
    with scratch.folder(tmp_path) as first, scratch.folder(tmp_path):
        assert first.is_dir()


@pytest.mark.parametrize("left", [".morbirsa/work", ".morbirsa/spill", ".morbirsa-abc/files"])
def test_reading_a_result_folder_removes_what_a_killed_run_left(small_output, tmp_path, left):
    output = shutil.copytree(small_output, tmp_path / "output")
    (output / left).mkdir(parents=True)
    (output / left / "rows").write_text("pseudonyms")
    done = morbirsa("explain", "--output", output, "--kasse", "00900001", "agg")
    assert (done.returncode, "A killed command left" in done.stderr, list(output.rglob("rows"))) == (0, True, [])


def test_the_handlers_of_the_calling_program_come_back(tmp_path):
    before = [signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)]
    morbirsa("verify", tmp_path)
    assert [signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)] == before


def test_loading_ends_when_dbt_cancels_it(tmp_path):
    con, done = duckdb.connect(), threading.Event()
    con.execute("create view endless as select range::text as dominant, '1' as dominiert from range(100_000_000_000)")

    def cancel():
        while not done.wait(0.3):
            stopping.cancel()

    threading.Thread(target=cancel).start()
    try:
        with pytest.raises(duckdb.InterruptException):
            load(con, None, tmp_path, relations={"hierarchie": "endless"})
    finally:
        done.set()
    assert list(tmp_path.iterdir()) == []
