"""What the commands do on the desk of helpers/desk.py."""

import json

import pytest
from helpers.desk import KASSE, NAME, OUTPUT, can_unshare
from helpers.support import payments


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
