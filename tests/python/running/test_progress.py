"""The bar and the log, on a clock that the test moves."""

import io
import sys
from types import SimpleNamespace

import pytest

from morbirsa import progress, terminal
from morbirsa.progress import Progress


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(progress, "time", SimpleNamespace(monotonic=lambda: clock.now))
    return clock


def test_the_time_left_follows_the_pace_and_the_share_waits_for_a_slow_step(clock):
    bar = Progress("Start", total=1000)
    bar.begin("First", 800)
    clock.now = 400
    assert bar.estimate() == (0.4, 600)
    clock.now = 1600
    assert 0.7 < bar.estimate()[0] < 0.8
    bar.begin("Second", 200)
    assert bar.estimate() == (0.8, pytest.approx(400, rel=0.1))


def test_a_log_gets_a_line_for_each_tenth_at_most(clock, capsys):
    bar = Progress("Start", total=3600)
    for second in range(3600):
        clock.now = second
        bar.begin(f"Step {second}", 1)
        bar._log(*bar.estimate())
    lines = capsys.readouterr().err.splitlines()
    assert (len(lines), lines[4]) == (9, "[ 1800 s] 50%, 0:30:00 left. Step 1800")


def test_a_terminal_gets_a_bar_that_other_text_cannot_steer(clock, monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sys, "stderr", screen := Terminal())
    monkeypatch.setenv("TERM", "xterm")
    with terminal.harmless(), Progress("Start", total=100) as bar:
        bar.begin("Reading", 50)
        clock.now = 25
        while "25%" not in screen.getvalue():
            bar._done.wait(0.05)
        print("A name \x1b[41mwith a colour", file=sys.stderr)
    assert "0:01:15 left Reading" in screen.getvalue()
    assert "A name \\u001b[41mwith a colour" in screen.getvalue()
