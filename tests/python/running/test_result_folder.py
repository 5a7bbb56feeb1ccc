"""What a run does to its output folder."""

import shutil
import signal
import stat
import subprocess
import sys
import time
from pathlib import Path

import pytest
from helpers.support import morbirsa
from helpers.windows import file_rules

from morbirsa.documents.delivery import deliver
from morbirsa.errors import InputError, RunError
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


def publish(source, output):
    with result_folder.workspace(output) as work:
        for file in source.glob("*.*"):
            if file.is_file():
                (work / file.name).write_bytes(file.read_bytes() + b" ")
        result_folder.publish(work, output)


@pytest.mark.parametrize("name", ["besetzung.csv", "zuweisungen.csv", "run.json", "morbirsa.duckdb"])
def test_a_file_that_is_open_elsewhere_is_named_and_nothing_is_replaced(small_output, earlier, name):
    before = contents(earlier)
    with file_rules([earlier / name]), pytest.raises(RunError, match=f"Close {earlier / name}: .*Excel"):
        publish(small_output, earlier)
    result_folder.settle(earlier)
    assert contents(earlier) == before
    publish(small_output, earlier)
    assert [name for name, content in contents(earlier).items() if content == before[name]] == ["notes.txt"]


@pytest.mark.parametrize("moves", [1, 100])
def test_a_file_opened_while_the_others_move_has_them_put_back(small_output, earlier, monkeypatch, moves):
    before, replace, done = contents(earlier), Path.replace, []

    def failing(source, target):
        if source != target:
            done.append(source)
            if len(done) == moves + 1:
                raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)
    with pytest.raises(RunError, match=f"Close {earlier}/[a-z]"):
        publish(small_output, earlier)
    result_folder.settle(earlier)
    assert contents(earlier) == before


def test_an_open_file_stops_a_run_before_it_begins_and_a_bescheid_whole(small_input, earlier, tmp_path):
    with file_rules([earlier / "zuweisungen.csv"]):
        done = morbirsa("run", "--input", small_input, "--output", earlier, "--year", 2021)
    assert (done.returncode, "zuweisungen.csv" in done.stderr, "dbt" in done.stderr) == (1, True, False)

    deliver(tmp_path / "to", {"a.html": b"old", "b.xlsx": b"old"})
    with file_rules([tmp_path / "to/b.xlsx"]), pytest.raises(RunError, match=r"Close .*b\.xlsx"):
        deliver(tmp_path / "to", {"a.html": b"new", "b.xlsx": b"new"})
    assert (tmp_path / "to/a.html").read_bytes() == b"old"
