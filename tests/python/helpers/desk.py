"""Every command once, on a simulated Windows desk without a network, with awkward paths and names."""

import json
import os
import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest

from helpers import windows
from helpers.support import copy_of, rewrite, table

NAME = "Łódź \x1b[31m\x9b2J"
KASSE = "00900001"
OUTPUT = "Lauf #2?/lauf=KJA/a*b:c%20;[1]"
OFFLINE = ["unshare", "--map-root-user", "--net"]


def can_unshare():
    return shutil.which("unshare") and not subprocess.run([*OFFLINE, "true"], capture_output=True).returncode


@pytest.fixture(scope="session")
def desk(once, small_input, small_output):
    def at_the_desk(base):
        done = work(base, small_input, small_output)
        (base / "outcome.json").write_text(json.dumps(json.loads(done.stdout) | {"errors": done.stderr}))

    base = once(at_the_desk)
    outcome = json.loads((base / "outcome.json").read_text())
    printed = {name: (base / f"{name}.txt").read_bytes() for name in outcome["codes"]}
    return SimpleNamespace(base=base, temporary=base / "temp #3", printed=printed, **outcome)


def work(base, small_input, small_output):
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
    return done
