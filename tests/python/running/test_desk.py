"""Every command once, on a simulated Windows desk without a network, with awkward paths and names."""

import json
import os
import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest
from helpers import windows
from helpers.support import copy_of, payments, rewrite, table

NAME = "Łódź \x1b[31m\x9b2J"
KASSE = "00900001"
OUTPUT = "Lauf #2?/lauf=KJA/a*b:c%20;[1]"
OFFLINE = ["unshare", "--map-root-user", "--net"]


def can_unshare():
    return shutil.which("unshare") and not subprocess.run([*OFFLINE, "true"], capture_output=True).returncode


@pytest.fixture(scope="module")
def desk(small_input, small_output, tmp_path_factory):
    base = tmp_path_factory.mktemp("desk")
    given, temporary = copy_of(small_input, base / "Eingang #1"), base / "temp #3"
    temporary.mkdir()
    rewrite(
        given / "kassen.csv", lambda rows: [r | {"name": NAME} if r["betriebsnummer"] == KASSE else r for r in rows]
    )
    shutil.copytree(small_output, base / OUTPUT)
    reading, kasse = ["--input", given, "--year", 2021, "--threads", 1], ["--kasse", KASSE.lstrip("0")]
    commands = {
        "synth": ["synth", "--output", "synth", "--insured", 500],
        "init": ["init", "synth"],
        "check": ["check", *reading, "--quick"],
        "run": ["run", *reading, "--output", OUTPUT],
        "verify": ["verify", OUTPUT],
        "diff": ["diff", OUTPUT, small_output],
        "person": ["explain", "--output", OUTPUT, table(small_output, "hmg_zuordnung")[0]["pseudonym"]],
        "kasse": ["explain", "--output", OUTPUT, *kasse],
        "json": ["explain", "--output", OUTPUT, *kasse, "--json"],
        "bescheid": ["bescheid", "--output", OUTPUT, "--to", "Bescheide #4", *kasse],
        "docs": ["docs", "--output", "docs"],
    }
    script = [sys.executable, "-P", windows.__file__]
    words = json.dumps({name: list(map(str, words)) for name, words in commands.items()})
    done = subprocess.run(
        [*(OFFLINE if can_unshare() else []), *script, words],
        cwd=base,
        env=os.environ | {"TMPDIR": str(temporary)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    printed = {name: (base / f"{name}.txt").read_bytes() for name in commands}
    return SimpleNamespace(
        base=base, temporary=temporary, printed=printed, errors=done.stderr, **json.loads(done.stdout)
    )


def test_every_command_succeeds_and_the_amounts_are_the_same(desk, small_output):
    assert {name: code for name, code in desk.codes.items() if code} == {"diff": 1}, desk.errors
    assert desk.printed["diff"].endswith(b"differ\n  risikofaktoren: 1 rows only in A, 1 only in B\n")  # by the name
    assert payments(desk.base / OUTPUT) == payments(small_output)


def test_no_command_tries_the_network(desk):
    assert desk.network == []
    if not can_unshare():
        pytest.skip("Python made no attempt, but without a network namespace DuckDB's would not be seen")


def test_nothing_is_left_behind(desk):
    assert [path for path in desk.temporary.iterdir() if path.name != "__pycache__"] == []
    assert [path.name for path in (desk.base / OUTPUT / ".morbirsa").iterdir()] == ["lock"]
    assert "killed" not in desk.errors


def test_json_is_utf_8_and_keeps_the_name(desk):
    assert json.loads(desk.printed["json"].decode("utf-8"))["name"] == NAME
    assert "Łódź".encode() in desk.printed["json"]


def test_a_name_neither_fails_to_print_nor_steers_the_terminal(desk):
    for command in ("run", "kasse"):
        assert f"{KASSE} ?ód? ?[31m?2J".encode("cp1252") in desk.printed[command]
    assert [name for name, text in desk.printed.items() if b"\x1b" in text or b"\x9b" in text] == []
