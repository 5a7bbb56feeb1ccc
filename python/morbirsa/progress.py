"""Progress on stderr: a bar on a terminal, and at most a line for each tenth of the work in a log."""

import sys
import time
from collections.abc import Callable
from contextlib import ExitStack
from datetime import timedelta
from threading import Event, Thread
from types import TracebackType
from typing import Self

from morbirsa import terminal

_TICK_SECONDS = 0.25
_QUIET_SECONDS = 10  # between two lines of a log


class Progress:
    """Work is counted in expected seconds. The pace so far says how far a step has got, and how long the rest takes."""

    def __init__(self, step: str, total: float = 0) -> None:
        self.step, self.total = step, total
        self._start = self._step_start = self._logged_at = time.monotonic()
        self._finished = self._step_work = self._share = 0.0
        self._logged_tenths = 0
        self._done, self._stack = Event(), ExitStack()

    def begin(self, step: str, work: float) -> None:
        """The step before is finished."""
        self._finished += self._step_work
        self.step, self._step_work, self._step_start = step, work, time.monotonic()

    def estimate(self) -> tuple[float, float]:
        """The share done, which never falls, and the seconds left."""
        prior = 0.1 * self.total + 1  # A few short steps say little about the pace.
        pace = (self._step_start - self._start + prior) / (self._finished + prior)
        done = self._finished + min((time.monotonic() - self._step_start) / pace, 0.95 * self._step_work)
        self._share = max(self._share, min(done / self.total, 1) if self.total else 0)
        return self._share, max(self.total - done, 0) * pace

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            show = self._bar()
        else:
            show = self._log
            print(f"[    0 s] {self.step}", file=sys.stderr, flush=True)

        def tick() -> None:
            while not self._done.wait(_TICK_SECONDS):
                show(*self.estimate())

        ticker = Thread(target=tick, daemon=True)
        ticker.start()
        self._stack.callback(ticker.join)
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None) -> None:
        self._done.set()
        self._stack.close()

    def _log(self, share: float, left: float) -> None:
        now, tenths = time.monotonic(), int(10 * share)
        if tenths > self._logged_tenths and now - self._logged_at >= _QUIET_SECONDS:
            self._logged_tenths, self._logged_at = tenths, now
            line = f"[{now - self._start:5.0f} s] {share:.0%}, {_left(left)}. {self.step}"
            print(line, file=sys.stderr, flush=True)

    def _bar(self) -> Callable[[float, float], None]:
        from rich import progress
        from rich.console import Console
        from rich.table import Column

        class Cursor(Console):
            def show_cursor(self, show: bool = True) -> bool:
                return False  # A killed command would leave it hidden.

        step = Column(no_wrap=True, overflow="ellipsis", ratio=1)
        bar = progress.Progress(
            progress.BarColumn(bar_width=20),
            progress.TaskProgressColumn(),
            progress.TextColumn("{task.fields[left]}"),
            progress.TextColumn("{task.description}", markup=False, table_column=step),
            console=Cursor(file=terminal.unfiltered(sys.stderr)),
            auto_refresh=False,
            transient=True,
            expand=True,
            redirect_stdout=False,
        )
        task = bar.add_task(self.step, total=1, left="")
        self._stack.enter_context(bar)
        self._stack.enter_context(terminal.harmless())  # The bar has put its own stream in the place of stderr.
        return lambda share, left: bar.update(
            task, completed=share, description=self.step, left=_left(left), refresh=True
        )


def _left(seconds: float) -> str:
    return f"{timedelta(seconds=round(seconds))} left"
