"""morbirsa beside other programs and people."""

import json
import os
import re
import shutil
import signal
import stat
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import duckdb
import psutil
import pytest
from helpers.support import ROOT, morbirsa, payments, run

import morbirsa as library
from morbirsa import shortcuts
from morbirsa.results import folder, record

pytestmark = pytest.mark.filterwarnings("ignore::morbirsa.InputWarning")

SETTINGS = "select name, value from duckdb_settings() order by all"


@pytest.fixture
def output(small_output, tmp_path):
    return shutil.copytree(small_output, tmp_path / "output")


@contextmanager
def sql_client(database):
    code = "import duckdb, sys; con = duckdb.connect(sys.argv[1]); print(flush=True); sys.stdin.read()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", code, database], **pipes) as client:
        client.stdout.readline()
        yield


def test_the_callers_connection_keeps_its_settings_and_hides_no_new_run(output, what_if):
    with duckdb.connect(output / record.DATABASE, read_only=True) as own:
        before = own.sql(SETTINGS).fetchall()
        first = repr(library.open(output))
        assert own.sql(SETTINGS).fetchall() == before
        with folder.workspace(output) as work:
            folder.publish(shutil.copytree(what_if / "output", work, dirs_exist_ok=True), output)
        expected = repr(library.open(what_if / "output")).splitlines()[1:]
        assert repr(library.open(output)).splitlines()[1:] == expected != first.splitlines()[1:]


@pytest.mark.parametrize("client", [sql_client, duckdb.connect])
def test_a_database_that_is_open_for_writing_is_neither_replaced_nor_called_damaged(small_input, output, client):
    with client(output / record.DATABASE):
        verified = morbirsa("verify", output)
        again = morbirsa("run", "--input", small_input, "--output", output, "--year", 2021)
    assert (verified.returncode, verified.stdout, "is open for writing" in verified.stderr) == (2, "", True)
    assert (again.returncode, f"Close {output / record.DATABASE}" in again.stderr) == (1, True)
    assert morbirsa("verify", output).returncode == 0


def test_the_wal_of_a_killed_client_goes_with_its_database(output, what_if):
    code = (
        "import duckdb, os, sys; con = duckdb.connect(sys.argv[1]); con.execute('create table t (a int)'); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", code, output / record.DATABASE], check=True)
    assert list(output.glob("*.wal"))
    with folder.workspace(output) as work:
        folder.publish(shutil.copytree(what_if / "output", work, dirs_exist_ok=True), output)
    assert (list(output.glob("*.wal")), morbirsa("verify", output).returncode) == ([], 0)


def test_a_run_ends_with_its_caller(small_input, tmp_path):
    code = "import morbirsa, sys; morbirsa.run(*sys.argv[1:], threads=1)"
    with subprocess.Popen([sys.executable, "-c", code, small_input, tmp_path]) as caller:
        while not (tmp_path / ".morbirsa/work").exists():
            assert caller.poll() is None
            time.sleep(0.02)
        [child] = psutil.Process(caller.pid).children()
        caller.kill()
    deadline = time.monotonic() + 20
    while (tmp_path / ".morbirsa/work").exists() and time.monotonic() < deadline:
        time.sleep(0.05)
    psutil.wait_procs([child], 1)
    assert [path.name for path in tmp_path.rglob("*")] == [".morbirsa", "lock"]


def test_the_output_is_where_the_working_folder_was_at_the_start(output, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("morbirsa.api.running._command", lambda *_: os.chdir(output))
    assert library.run("input", "output").path == output


def process():
    mask = os.umask(0)
    os.umask(mask)
    handlers = [signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)]
    return dict(os.environ), mask, handlers, Path.cwd()


def test_a_run_leaves_its_caller_as_it_was_and_does_not_call_the_inputs_rules_unread(tmp_path, capfd):
    (tmp_path / "input").mkdir()
    (tmp_path / "input/regeln.csv").write_text("name,von,bis,wert\nrisikopool_quote,2021,2021,0.6\n")
    (tmp_path / "input/unbekannt.csv").write_text("a\n")
    before = process()
    with pytest.raises(library.InputError, match="sa100 is missing"):
        library.run(tmp_path / "input", tmp_path / "output", rules={"risikopool_schwellenwert": 5}, threads=1)
    assert re.findall(r"(\w+\.csv) is not read", capfd.readouterr().err) == ["unbekannt.csv"]
    assert process() == before


def test_dbt_starts_for_a_user_without_a_home_folder(tmp_path):
    code = (
        "import pwd, sys, pathlib; pwd.getpwuid = {}.__getitem__; from morbirsa import build, code; "
        "code.keep(build.PROJECT, '', 'x', b'x'); assert code.kept(build.PROJECT, '', 'x') is None; "
        "assert 'nowhere' in str(build.invoke(['parse', '--target=nowhere'], pathlib.Path.cwd()).exception)"
    )
    env = {name: value for name, value in os.environ.items() if name != "HOME" and not name.startswith("XDG_")}
    done = subprocess.run([sys.executable, "-c", code], env=env, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, (tmp_path / "~").exists()) == (0, False), done.stderr


def test_a_disk_too_full_for_the_copy_of_an_earlier_result_is_named(small_input, output):
    import resource

    done = morbirsa(
        *("run", "--input", small_input, "--output", output, "--year", 2021, "--reuse", output),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, 1_000_000)),
    )
    assert (done.returncode, "is full" in done.stderr) == (1, True), done.stderr


@contextmanager
def umask(mask):
    before = os.umask(mask)
    try:
        yield
    finally:
        os.umask(before)


def test_a_shared_result_is_the_groups_and_nobody_elses(small_input, small_output, tmp_path):
    (tmp_path / "team").mkdir()
    (tmp_path / "team").chmod(0o2770)
    with umask(0o002):
        run(small_input, output := tmp_path / "team/2021/output", "--shared")
    modes = {(path.is_dir(), stat.S_IMODE(path.stat().st_mode)) for path in (tmp_path / "team").rglob("*")}
    assert modes == {(True, 0o2770), (False, 0o660)}
    assert payments(output) == payments(small_output)


def test_what_a_colleagues_killed_run_left_does_not_block_the_folder(output, monkeypatch):
    (output / ".morbirsa/work").mkdir()
    with monkeypatch.context() as not_ours:
        not_ours.setattr("morbirsa.scratch.remove_leftover", lambda _: None)
        with folder.workspace(output):
            assert len(list(output.glob(".morbirsa/work*"))) == 2
    folder.settle(output)
    assert list(output.glob(".morbirsa/work*")) == []


def test_refused_access_names_the_option(output, monkeypatch):
    def refuse(path):
        raise PermissionError(13, "Permission denied", str(path))

    monkeypatch.setattr(record, "read", refuse)
    done = morbirsa("verify", output)
    assert (done.returncode, "--shared" in done.stderr) == (2, True)


def test_the_lineage_site_follows_the_users_umask(tmp_path, monkeypatch):
    monkeypatch.setattr("morbirsa.lineage.site", lambda: "")
    with umask(0o022):
        morbirsa("docs", "--output", tmp_path / "site")
    assert [stat.S_IMODE(path.stat().st_mode) for path in sorted(tmp_path.rglob("*"))] == [0o755, 0o644]


def test_the_manuals_sum_of_the_items_gives_the_amounts(small_output):
    queries = re.findall(r"```sql\n(.*?)```", (ROOT / "docs/auditing.md").read_text("utf-8"), re.DOTALL)
    [query] = [text for text in queries if "sum(" in text]
    with duckdb.connect(small_output / record.DATABASE, read_only=True) as con:
        found = {tuple(key): amount for *key, amount in con.sql(query).fetchall()}
        [(storage,)] = con.sql("select tags['storage_version'] from duckdb_databases() where not internal").fetchall()
    assert {key: amount for key, amount in found.items() if amount} == {
        key: amount for key, amount in payments(small_output).items() if amount
    }
    recorded = json.loads((small_output / record.FILE).read_text())["duckdb_version"]
    assert (storage, recorded) == ("v2.0.0+", duckdb.__version__)


def test_dbt_is_patched_only_where_it_is_as_we_know_it(monkeypatch):
    from dbt_common.events.event_manager import EventManager

    own = EventManager.fire_event
    with shortcuts.few_events():
        assert EventManager.fire_event is not own
    monkeypatch.setattr(EventManager, "fire_event", changed := lambda self, context, e: None)
    with shortcuts.few_events():
        assert EventManager.fire_event is changed
